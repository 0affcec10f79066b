/** What the page and its worker tell each other. */
import type { BoardPin, Runtime } from "../../../boards";
import type { Place, SourceFile } from "../../bundler/link";
import type { InputEvent } from "../../sim/inputs";
import type { Finding, Glass } from "../../sim/panel";
import type { Files } from "../library";

export interface Source {
  readonly program: SourceFile;
  readonly runtime: Runtime;
  readonly files: Files;
}

export interface Setup {
  /** As a wiring file has them. */
  readonly panels: readonly object[];
  readonly board?: string;
  /** The modules whose panels come only when the program connects them. */
  readonly late?: readonly string[];
  readonly recording: readonly InputEvent[];
  /** Where each slider starts. */
  readonly levels: readonly [BoardPin, number][];
}

export type UserInput =
  | { type: "turn"; pin: BoardPin; secondPin: BoardPin; clockwise: boolean }
  | { type: "press"; pin: BoardPin; down: boolean }
  | { type: "slide"; pin: BoardPin; value: number };

export type ToWorker = { type: "bundle"; source: Source } | { type: "run"; source: Source; setup: Setup } | UserInput;

export interface ConsoleEntry {
  readonly kind: "output" | "error" | "warning" | "note";
  readonly text: string;
  readonly place?: Place;
}

export interface Findings {
  readonly violations: readonly Finding[];
  readonly warnings: readonly Finding[];
}

export interface Picture {
  readonly glass: Glass;
  /** For those who cannot see it. */
  readonly description: string;
}

/** A late `connect`: its wiring as a wiring file has it, or what is wrong with that. */
export type Connection = { readonly module: string } & ({ readonly entry: object } | { readonly fault: string });

/** What is new since the last frame. */
export interface Frame {
  readonly timeMs: number;
  /** Whether the program waits for nothing, or only for an input. */
  readonly idle: boolean;
  /** Whether the program has had an uncaught error. */
  readonly threw: boolean;
  readonly connections: readonly Connection[];
  /** By panel, where it has changed. */
  readonly pictures: readonly (Picture | undefined)[];
  readonly entries: readonly ConsoleEntry[];
  /** All of them, when they have changed. */
  readonly findings?: Findings;
  /** What the recording has set. */
  readonly played: readonly InputEvent[];
}

export interface Bundled {
  readonly code: string;
  /** By line of the code, from 0. */
  readonly places: readonly (Place | undefined)[];
  readonly warnings: readonly ConsoleEntry[];
}

export type FromWorker =
  ({ type: "bundled" } & Bundled) | ({ type: "frame" } & Frame) | { type: "failed"; error: ConsoleEntry };

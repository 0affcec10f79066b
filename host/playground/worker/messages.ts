/** What the page and its worker tell each other. */
import type { BoardPin, Runtime } from "../../../boards";
import type { Place, SourceFile } from "../../bundler/link";
import type { Memory } from "../../bundler/memory";
import type { InputEvent } from "../../sim/inputs";
import type { Finding, Glass } from "../../sim/panel";
import type { Files } from "../library";

export interface Source {
  readonly program: SourceFile;
  readonly runtime: Runtime;
  readonly files: Files;
}

/** What a program has stored in flash: names and contents, for each place where its runtime stores. */
export type Stored = readonly (readonly [string, unknown][])[];

export interface Setup {
  readonly board?: string;
  readonly recording: readonly InputEvent[];
  /** From the last run. */
  readonly stored?: Stored;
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

export interface Control {
  readonly pin: BoardPin;
  readonly kind: "button" | "slider" | "encoder";
  /** An encoder's contact B. */
  readonly secondPin?: BoardPin;
  /** The program's name for the pin. */
  readonly label?: string;
}

/** What the running program has shown to be wired to the board. */
export interface Hardware {
  /** The displays that it has connected, as a wiring file has them. */
  readonly panels: readonly object[];
  /** For each module whose `connect` gave no wiring, the reason. */
  readonly faults: Readonly<Record<string, string>>;
  readonly controls: readonly Control[];
  /** A sentence for each pin that both a panel and the program use. */
  readonly clashes: readonly string[];
}

/**
 * "idle" waits for nothing, or only for an input. The last three are for a call that has long printed nothing and changed
 * no pin: it is in a delay, or it reads pins or the clock, or it does neither.
 */
export type Activity = "idle" | "running" | "delaying" | "polling" | "hung";

export type Failure = "error" | "rejection";

/** What is new since the last frame. The optional members come whole, and only when they have changed. */
export interface Frame {
  readonly timeMs: number;
  readonly activity: Activity;
  /** The first that the program has had. */
  readonly failure?: Failure;
  readonly hardware?: Hardware;
  /** By panel, where it has changed. */
  readonly pictures: readonly (Picture | undefined)[];
  readonly entries: readonly ConsoleEntry[];
  readonly findings?: Findings;
  /** Where each slider stands. */
  readonly levels?: readonly [BoardPin, number][];
  readonly stored?: Stored;
}

export interface Bundled {
  readonly code: string;
  readonly memory: Memory;
  /** By line of the code, from 0. */
  readonly places: readonly (Place | undefined)[];
  readonly warnings: readonly ConsoleEntry[];
}

export type FromWorker =
  ({ type: "bundled" } & Bundled) | ({ type: "frame" } & Frame) | { type: "failed"; error: ConsoleEntry };

/** What an extra may know of a display through `display.core`: contract 1. docs/extras.md describes it. */
import type { Chip } from "./chips";
import type { CharacterDisplay, Display, GraphicDisplay, GraphicOptions } from "./display";

/**
 * - `flush`: a graphic display sends its changes, or with `all` the whole frame.
 * - `restore`: a panel that has just started gets its content. It does not count as up yet.
 * - `close`: the display lets go of its bus.
 * - `state`: `up`, `sleeping` or `closed` may have changed.
 */
export type Hooked = "flush" | "restore" | "close" | "state";

/** `next` runs the earlier hooks, and then the display's own work. */
export type Hook = (next: (all?: boolean) => void, all?: boolean) => void;

export interface LifeCycle {
  /** The package's version. */
  version: string;
  /** The contract's number. */
  contract: number;
  /** Whether the panel has started. Send it nothing until then. */
  up?: boolean;
  /** Whether `sleep` has turned the glass off. */
  sleeping?: boolean;
  /** Whether the display has let go of its bus. */
  closed?: boolean;
  /** Commands that change a setting, by the setting's name. Every start sends them again. */
  kept: Record<string, readonly number[]>;
  /** Adds a hook, and gives a function that takes it off again. */
  hook(event: Hooked, hook: Hook): () => void;
  /** Sends the whole content, through the hooks. */
  restore(): void;
  /** Cancels a start that is under way, and takes the panel as down. */
  halt(): void;
}

export interface CoreDriver {
  /** The controller's name. */
  readonly chip: Chip;
  /** The commands that turn the glass on. */
  awake: readonly number[];
  /** The commands that turn the glass off. */
  readonly asleep: readonly number[];
  /** The commands for a contrast from 0 to 1, where the controller has one. */
  readonly contrastCommands?: (contrast: number) => number[];
}

export interface Core<Glass extends object = object> extends LifeCycle {
  /** The display as the program holds it, with its extras' methods. */
  readonly user: Display;
  /** What is connected. */
  readonly panel: {
    /** As `require` takes it. */
    readonly name: string;
    /** The size before any rotation. */
    readonly glass: Glass;
  };
  /** The options of `connect`, checked. */
  readonly options: GraphicOptions;
  /** What the controller needs to hear. */
  readonly driver: CoreDriver;
  /** The way to the panel. */
  readonly bus: {
    /** Sends instructions to every chip of the panel. A character module then gets nothing for `waitUs`. */
    command(bytes: readonly number[], waitUs?: number): void;
  };
  /** The module's pins that reach the board. */
  readonly wiring: {
    /** The board's pins for supply, select, reset, register, strobe, direction, data and straps, in that order. */
    readonly roles: readonly (readonly (number | string)[])[];
  };
}

export interface CharacterCore extends Core<Pick<CharacterDisplay, "cols" | "rows">> {
  /** The cursor's column. */
  col: number;
  /** The cursor's row. */
  row: number;
  /** How many cells of a row `print` may use. */
  span: number;
  /** Bit n is set once the program has defined custom slot n. */
  defined: number;
  /** The panel's memory as the display knows it. */
  readonly cells: {
    /** The codes that the panel has. */
    readonly shadow: Uint8Array;
    /** Queues `count` cells, padded with spaces. It skips those that are right already. */
    put(address: number, text: string, count: number, mode: 1): number;
  };
  /** A cell's index in `cells.shadow`. */
  address(col: number, row: number): number;
  /** Sends the queue. Every write ends with it, so an extra may wrap it. */
  commit(): void;
}

/** The frame in the controller's own axes, and how the program's axes lie on it. */
export interface Geometry {
  /** The columns of the frame. */
  readonly width: number;
  /** The rows of the frame. */
  readonly height: number;
  /** The bytes in a column of a page: 1, or 2 for gray. The first holds the high bits of the levels. */
  readonly planes: number;
  /** Clockwise quarter turns. */
  readonly turns: number;
}

export interface GraphicCore extends Core<Pick<GraphicDisplay, "width" | "height" | "levels">> {
  /** The display as the program holds it, with its extras' methods. */
  readonly user: GraphicDisplay;
  /** The frame's size and turn. */
  readonly geometry: Geometry;
  /** What the display draws on. */
  readonly surface: {
    /** The picture, as pages in the controller's axes. After writing to it, call `flush(true)`. */
    readonly frame: Uint8Array;
  };
  /** What the controller needs to hear. */
  readonly driver: CoreDriver & {
    /** How the controller is told where data goes. */
    readonly addressing: {
      /** The commands that precede `length` bytes at a column of a page. */
      locate(page: number, column: number, length: number): number[];
    };
  };
}

import type { Bus, Unit, Wiring } from "../bus/types";
import type { Driver } from "../controllers/types";
import type { Display, GraphicOptions } from "../types/display";

/** A pin of a bus is three characters: its number on the module, its role with these flags, and its default pin's place in `usable`. */
export const enum Packed {
  Zero = 35,
  RestsHigh = 1,
  MayBeTied = 2,
  OpenDrain = 4,
  RoleShift = 3,
}

/** Boards that share their pins. */
export interface BoardKind {
  /** By the runtime's name for the board: the processor's clock where PIO or the bus kernels may run, else 0. */
  readonly clocks: Readonly<Record<string, number>>;
  /** The pins that a module may use, with commas between. */
  readonly usable: string;
  /** The pins of each bus. */
  readonly lines: readonly string[];
  /** SPI or I2C units, whichever the module can use. */
  readonly units: readonly Unit[];
}

/** What a bundle knows of its catalogue entry and of the boards. The build derives it. */
export interface Panel {
  readonly title: string;
  /** The symbols in pin order, with spaces between pins and "=" before an alias. */
  readonly symbols: string;
  /** The default bus comes first. */
  readonly busNames: readonly string[];
  readonly boardKinds: readonly BoardKind[];
  /** Columns, rows and each row's address; or width, height and levels. */
  readonly glass: readonly number[];
}

/** The values that an option may have. Two numbers are a range, and none allow anything. */
export type Choices = readonly unknown[];

/** What a display shares with its extras. */
export interface Core<AnyBus extends Bus = Bus, Public extends Display = Display> {
  readonly panel: Panel;
  readonly options: GraphicOptions;
  readonly wiring: Wiring;
  readonly bus: AnyBus;
  readonly driver: Driver;
  /** Sends the content to a panel that has just started. */
  restore(): void;
  /** Commands that change a setting, by the setting's name. Every start sends them again. */
  kept?: Record<string, readonly number[]>;
  /** The display as the user holds it, with its extras' methods. */
  user?: Public;
  /** Whether the panel has started. Until then, changes are only noted. */
  up?: boolean;
  sleeping?: boolean;
  closed?: boolean;
  /** Cancels a start that is under way, and takes the panel as down. */
  halt?: () => void;
}

export type Cored<Public extends Display, AnyCore> = Public & { readonly core: AnyCore };

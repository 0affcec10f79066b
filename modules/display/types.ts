import type { Bus, Microcontroller, Unit, Wiring } from "../bus/types";
import type { Driver } from "../controllers/types";
import type { Hook, Hooked, LifeCycle } from "../types/contract";
import type { Display, GraphicOptions } from "../types/display";

/** Boards that share their pins and their chip. */
export interface BoardKind {
  /** The usual clock, or 0 where neither PIO nor the bus kernels may run. */
  readonly mhz: number;
  readonly chip: Microcontroller;
  /** The runtime's names for them. */
  readonly boardIds: readonly string[];
  /** The values of the option `board` that choose these pins, with commas between. */
  readonly standIns: string;
  readonly processor: string | number;
  /** The further pins of a clone, each after a comma. */
  readonly spare: string;
  /** The pins that a module may use, with commas between. */
  readonly usable: string;
  /** The pins of each bus, as lines.ts packs them. */
  readonly lines: readonly string[];
  /** SPI or I2C units, whichever the module can use. */
  readonly units: readonly Unit[];
}

export interface CharacterGlass {
  readonly cols: number;
  readonly rows: number;
}

export interface GraphicGlass {
  readonly width: number;
  readonly height: number;
  readonly levels: number;
}

export type Glass = CharacterGlass | GraphicGlass;

/** What a bundle knows of its catalogue entry and of the boards. The build derives it. */
export interface Panel<AnyGlass extends Glass = Glass> {
  /** As `require` takes it. */
  readonly name: string;
  readonly glass: AnyGlass;
  /** @internal The symbols in pin order, with spaces between pins and "=" before an alias. */
  readonly symbols: string;
  /** @internal The default bus comes first. */
  readonly busNames: readonly string[];
  /** @internal */
  boardKinds: readonly BoardKind[];
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The values that an option may have. */
export type Choices = readonly unknown[] | Range;

export type { Hook, Hooked };

/** What a display keeps of its panel. */
export type Nameplate<AnyGlass extends Glass> = Pick<Panel<AnyGlass>, "name" | "glass">;

/** What an entry file joins. */
export interface Parts<AnyGlass extends Glass = Glass, AnyBus extends Bus = Bus, AnyDriver extends Driver = Driver> {
  readonly panel: Nameplate<AnyGlass>;
  readonly options: GraphicOptions;
  readonly wiring: Wiring;
  readonly driver: AnyDriver;
  readonly bus: AnyBus;
}

/** What a display shares with its extras. */
export interface Core<
  AnyGlass extends Glass = Glass,
  AnyBus extends Bus = Bus,
  AnyDriver extends Driver = Driver,
  Public extends Display = Display,
>
  extends Parts<AnyGlass, AnyBus, AnyDriver>, LifeCycle {
  /** The display as the user holds it, with its extras' methods. */
  user: Public;
  /** @internal Whether `flush` may send at once: the panel is up, has had a flush, and no hook waits. */
  direct?: boolean;
  /** @internal */
  hooks: readonly { readonly event: Hooked; readonly hook: Hook }[];
  /** @internal */
  attached: unknown[];
  /** @internal Of a start that is under way. */
  timer?: number;
  /** @internal The program's callback for the first start. */
  ready?: (display: never) => void;
  /** @internal The panel's key in the registry. */
  place: string;
  /** @internal Closes the display, through the hooks. */
  drop(): void;
  /** @internal Ends the watch for Espruino's `save()`. */
  stopWatching(): void;
  /** @internal Lets the runtime free the display's machine code. */
  unpin(): void;
}

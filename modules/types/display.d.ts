/** The public interface of every module. docs/api.md describes it. */
import type { Offered } from "./chips";
import type { CharacterCore, Core, GraphicCore } from "./contract";

export type * from "./contract";

/** A GPIO number, a name such as "GP17" or "B6", an Espruino `Pin`, or "VDD" or "GND" for a tied pin. */
export type PinValue = number | string | object;

export interface Options {
  /** Module pin, by symbol or number, to board pin. Without it the board's default wiring applies. */
  pins?: Record<string, PinValue>;
  /** The interface, where the module has several. */
  bus?: string;
  /** An SPI bus shared with other devices: an open bus object, or the number of one that a built-in driver owns. */
  spi?: object | number;
  /** An I2C bus shared with other devices, given as for `spi`. */
  i2c?: object | number;
  /** The I2C address of a backpack. */
  address?: number;
  /** What a backpack's P0 to P7 drive: "RS RW E BL D4 D5 D6 D7" by default. "/BL" is a light that is on when low. */
  backpack?: string;
  /** The columns of HD44780 glass: up to 80×1, 40×2 or 20×4. */
  cols?: number;
  /** The rows of HD44780 glass, 1 to 4. */
  rows?: number;
  /** An HD44780's character ROM: "A00", the Japanese one and the default, or "A02", the European one. */
  rom?: string;
  /** 0 to 1, where the controller can set it. 0.5 is the sheet's typical voltage. */
  contrast?: number;
  /** The GFA1602B's supply in volts. */
  supply?: number;
  /** Uses neither PIO nor machine code for the bus. */
  plain?: boolean;
  /** The highest clock or strobe rate on the bus, from 10,000 up. */
  maxBusHz?: number;
  /** The processor's clock, if the firmware has not the usual one. */
  cpuHz?: number;
  /** Stands in for a board that the driver does not know. "pico-clone" also frees GP23 to GP25 and GP29. */
  board?: string;
  /** A key of wiring files. */
  module?: string;
}

export interface GraphicOptions extends Options {
  /** `false` puts four-level glass in black and white mode. */
  gray?: boolean;
  /** 0, 90, 180 or 270 degrees clockwise. */
  rotation?: number;
  /** Flips the glass from left to right. */
  mirrorX?: boolean;
  /** Flips the glass from top to bottom. */
  mirrorY?: boolean;
  /** Where the GFG192065B has its separate row. */
  iconRow?: "top" | "bottom";
  /** The level at which the GFE122032I's CS1 and CS2 pulse. */
  strobe?: "high" | "low";
}

/** An optional module, named `lcm-*`. */
export interface Extra<Target, Methods, Settings = undefined> {
  /** For errors. */
  readonly name?: string;
  /** The contract of docs/extras.md that it was written for. An extra that calls only public methods needs none. */
  readonly contract?: number;
  /** The one release of this package that it fits. */
  readonly version?: string;
  attach(display: Target, settings: Settings): Methods;
}

/** The module skips an option whose value is `undefined`, so one that it does not have may be given so. */
type OwnOrUnset<Given, PublicOptions> = {
  [Name in keyof Given]: Name extends keyof PublicOptions
    ? unknown
    : undefined extends Given[Name]
      ? unknown
      : undefined;
};

/** Starts the panel. With `ready` it returns at once, and calls that when the panel is up. */
export interface Connect<Public, PublicOptions> {
  (options?: PublicOptions, ready?: (display: Public) => void): Public;
  <Given extends GraphicOptions>(
    options: Given & OwnOrUnset<Given, PublicOptions>,
    ready?: (display: Public) => void,
  ): Public;
  (ready: (display: Public) => void): Public;
}

/** `Lacking` holds the methods of lcm-controls and lcm-read that the module cannot serve, where the module is known. */
export interface Display<Lacking = unknown> {
  /** What an extra may know of the display. */
  readonly core: Core;
  /** Why software has to move each pin of the bus, which is far slower. It is undefined otherwise. */
  readonly slowPath?: string;
  /** Adds an extra's methods to the display. */
  use<Methods, Settings>(extra: Extra<this, Methods, Settings>, settings?: Settings): this & Offered<Methods, Lacking>;
  /** Starts the panel again after a glitch or a power cut, with its content and settings. */
  recover(): void;
  /** Turns the glass off. What is drawn meanwhile shows at `wake`. */
  sleep(): void;
  /** Turns the glass on again after `sleep`. */
  wake(): void;
  /** Frees the bus and leaves the picture up. */
  close(): void;
}

export interface CharacterDisplay<Lacking = unknown> extends Display<Lacking> {
  /** What an extra may know of the display. */
  readonly core: CharacterCore;
  /** The number of cells in a row. */
  readonly cols: number;
  /** The number of rows. */
  readonly rows: number;
  /** Blanks the screen, and puts the cursor at the top left. */
  clear(): void;
  /** Moves the cursor. Columns and rows count from 0. */
  setCursor(col: number, row: number): void;
  /** Writes at the cursor, up to the end of the row. */
  print(value: unknown): void;
  /** Writes one code of the character ROM, or a custom slot from 0 to 7. */
  write(code: number): void;
  /** Defines a custom slot, 0 to 7, from the top row down. Bit 4 of a row is its left dot. */
  createChar(slot: number, eightRows: ArrayLike<number>): void;
  /** Makes the whole screen show these lines, and sends only the cells that differ. */
  show(lines: readonly unknown[] | string): void;
}

/** What `createImage` gives and what `lcm image` writes. */
export interface Image {
  /** The version of the stored format. */
  readonly format: number;
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  /** 2 for black and white, or 4 for gray. */
  readonly levels: number;
  /** The packed pixels: see docs/formats.md. */
  readonly data: string | Uint8Array;
  /** Tells which pixels are drawn, if the image has holes. */
  readonly mask?: string | Uint8Array;
}

export type BlitMode = "copy" | "over" | "xor";

export interface GraphicDisplay<Lacking = unknown> extends Display<Lacking> {
  /** What an extra may know of the display. */
  readonly core: GraphicCore;
  /** The width of the picture in pixels, after any rotation. */
  readonly width: number;
  /** The height of the picture in pixels, after any rotation. */
  readonly height: number;
  /** 2, or 4 on gray glass. Level 0 is the background, and drawing uses `levels - 1` by default. */
  readonly levels: number;
  /** Fills the picture with a level, 0 by default. */
  clear(level?: number): void;
  /** Sets one pixel. Like all drawing, it shows at the next `flush`. */
  setPixel(x: number, y: number, level?: number): void;
  /** Gives a pixel's level, flushed or not, and 0 outside the picture. */
  getPixel(x: number, y: number): number;
  /** Fills the rectangle whose top left corner is at `x` and `y`. */
  fillRect(x: number, y: number, width: number, height: number, level?: number): void;
  /** Draws a line with both its ends. */
  drawLine(x0: number, y0: number, x1: number, y1: number, level?: number): void;
  /** Draws in cells of 6×8 pixels. Without `background` only the glyphs' own pixels change. */
  drawText(x: number, y: number, text: unknown, level?: number, background?: number): void;
  /** Takes one level for each pixel, row by row. */
  createImage(width: number, height: number, levels: ArrayLike<number>): Image;
  /** Draws an image with its top left corner at `x` and `y`. The mode is "copy", "over" or "xor". */
  blit(image: Image, x: number, y: number, mode?: BlitMode): void;
  /** Sends what changed, or with `true` everything. */
  flush(all?: boolean): void;
  /** The runtime's own graphics object, on the same picture. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its type belongs to the runtime
  getContext<Context = any>(): Context;
}

/** The controllers' own functions. docs/controls.md describes them. A flag that is left out is `true`. */
import type { CharacterDisplay, Display, GraphicDisplay } from "./display";

/** A method throws on a module whose controller lacks the function. */
export interface DriveControls {
  /** 0 to 1. 0.5 is the sheet's typical voltage. */
  setContrast(contrast: number): void;
  /** Gives the contrast that is set, from 0 to 1. */
  getContrast(): number;
  /** The controller's code: 0 to 7 (ST7032), 0 to 15 (ST7571) or 0 to 3 (UC1604). */
  setFrameRate(code: number): void;
  /** 5 is a bias of 1/5. */
  setBias(divisor: number): void;
  /** The code of the ratio that multiplies the drive voltage: 0 to 7 (ST7032) or 0 to 6 (ST7571). */
  setRegulator(code: number): void;
  /** 0 or 1 for the ST7032's booster. 0 to 3 for the strength of the ST7571's or the UC1604's. */
  setBooster(level: number | boolean): void;
  /** One level for each dot of the icon line. Without levels the line is off. */
  setIcons(levels?: ArrayLike<number | boolean>): void;
}

export interface CharacterControls {
  /** Shows or hides the line under the cursor. */
  showCursor(this: CharacterDisplay, on?: boolean): void;
  /** Makes the cursor's cell blink, or stops that. */
  setBlink(this: CharacterDisplay, on?: boolean): void;
  /** Moves the cursor to the right, and stops at the ends of the row. */
  moveCursor(this: CharacterDisplay, cells: number): void;
  /** Moves the text of all rows to the left, round a ring of 40 cells. */
  shiftDisplay(this: CharacterDisplay, cells: number): void;
  /** Undoes any shift, and puts the cursor at the top left. */
  home(this: CharacterDisplay): void;
  /** Lets `setCursor`, `print` and `write` use all 40 cells of a row. */
  useHiddenCells(this: CharacterDisplay, on?: boolean): void;
  /** Sets the way in which the cursor moves after each character: "ltr" or "rtl". */
  setTextDirection(this: CharacterDisplay, direction: "ltr" | "rtl"): void;
  /** Each character moves the text, so that the cursor stays in its place on the glass. */
  setAutoscroll(this: CharacterDisplay, on?: boolean): void;
  /** Row 0 fills the GFA1602B's glass. */
  setDoubleHeight(this: CharacterDisplay, on?: boolean): void;
  /** Sets the GFA1602B's booster, regulator and contrast for a supply in volts. */
  setSupply(this: CharacterDisplay, volts: number): void;
}

export interface GraphicControls {
  /** Shows the picture as its negative, without changing it. */
  setInverse(this: GraphicDisplay, on?: boolean): void;
  /** Drives every pixel, without changing the picture. */
  setAllPixelsOn(this: GraphicDisplay, on?: boolean): void;
  /** Flips the picture along the axes that you draw in, and flushes. */
  setMirror(this: GraphicDisplay, leftToRight: boolean, topToBottom: boolean): void;
  /** Shows the picture moved up, or at 90 and 270 degrees to the left. What leaves comes in at the other edge. */
  setScroll(this: GraphicDisplay, pixels: number): void;
  /** Drives only a band of rows, or at 90 and 270 degrees of columns. Without arguments it drives all. */
  setPartial(this: GraphicDisplay, firstRow?: number, rowCount?: number): void;
  /** The ST7571's shades for levels 1 and 2, each 0 to 15. */
  setGrayShades(this: GraphicDisplay, light: number, dark: number): void;
  /** The ST7571 reverses its drive every 3 to 33 lines, or with 0 every frame. */
  setLineInversion(this: GraphicDisplay, lineCount: number): void;
  /** The UC1604's change of voltage in percent per degree: 0, -0.05, -0.1 or -0.15. */
  setTemperatureCompensation(this: GraphicDisplay, percent: number): void;
}

export function attach(display: Display): DriveControls & CharacterControls & GraphicControls;
export const name: string;
export const version: string;

/** Reading from the controller. docs/controls.md describes it. */
import type { CharacterDisplay, Display, GraphicDisplay } from "./display";

export interface CharacterStatus {
  /** Whether the controller is still working on an instruction. */
  busy: boolean;
  /** The controller's address counter. */
  address: number;
}

export interface GraphicStatus {
  on: boolean;
  mirrorX: boolean;
  /** The status as the sheet gives it: two bytes from the UC1604, one from each SBN1661. */
  raw: number[];
  /** Only from the UC1604. */
  mirrorY?: boolean;
  wrapAround?: boolean;
  /** Only from the SBN1661, if either chip says so. */
  busy?: boolean;
  resetting?: boolean;
}

export interface ReadMethods {
  /** Reads the controller's status. */
  readStatus(this: CharacterDisplay): CharacterStatus;
  readStatus(this: GraphicDisplay): GraphicStatus;
  /** Polls the busy flag, and throws if it stays set. */
  waitReady(): void;
  /** The character codes in a row, from a column on. */
  readCodes(this: CharacterDisplay, col: number, row: number, count: number): number[];
  /** The eight rows of a custom character. */
  readChar(this: CharacterDisplay, slot: number): number[];
  /** Bytes of display RAM, in the controller's own layout: eight rows to a page, bit 0 on top. */
  readBytes(this: GraphicDisplay, column: number, page: number, count: number): number[];
}

export function attach(display: Display): ReadMethods;
export const name: string;
export const version: string;

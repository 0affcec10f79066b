/** The SBN1661's instructions. */
import type { Addressing } from "../../bus/types";

export const enum Sbn1661 {
  Mapping = 0xa0,
  StaticDrive = 0xa4,
  Duty32 = 0xa9,
  DisplayOff = 0xae,
  DisplayOn = 0xaf,
  Page = 0xb8,
  StartLine = 0xc0,
  /** Leaves the read-modify-write mode of the SED1520 family, which noise may have entered. */
  EndModify = 0xee,
  Lines = 32,
  Columns = 61,
  /** With reversed mapping the glass shows columns 19 to 79. */
  FirstReversedColumn = 19,
}

export const locator =
  (firstColumn: number): Addressing["locate"] =>
  (page, column) => [Sbn1661.Page + page, firstColumn + (column % Sbn1661.Columns)];

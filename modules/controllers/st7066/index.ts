/**
 * How the ST7066U starts.
 * @startup
 */
import { HALF } from "../../bus/types";
import { Hd44780 } from "../hd44780-commands";
import type { CharacterDriver } from "../types";

const EIGHT_BIT_MODE = HALF | Hd44780.FunctionSet | Hd44780.EightBits;
/** The HD44780 wants 4.1 ms after the first function set. That also covers a Clear that it may complete. */
const FIRST_SET_MS = 5;
/** A single row of this length is two lines, side by side. */
const FOLDED_COLS = 16;

export const st7066 = (wide: boolean, cols: number, rows: number): CharacterDriver => {
  const twoLines = rows > 1 || cols == FOLDED_COLS;
  const functionSet = Hd44780.FunctionSet | (twoLines ? Hd44780.TwoLines : 0) | (wide ? Hd44780.EightBits : 0);
  return {
    chip: "st7066",
    lineLength: twoLines ? Hd44780.LineLength : Hd44780.Cells,
    settleMs: Hd44780.PowerUpMs,
    script: [
      // Three of these reach 8-bit mode from any state, also from the middle of a 4-bit transfer.
      [[EIGHT_BIT_MODE], FIRST_SET_MS],
      [[EIGHT_BIT_MODE], 1],
      [
        [
          EIGHT_BIT_MODE,
          HALF | functionSet,
          functionSet,
          Hd44780.Control,
          Hd44780.EntryMode | Hd44780.Increment,
          Hd44780.Clear,
        ],
        Hd44780.SlowMs,
      ],
    ],
    awake: [Hd44780.Control | Hd44780.DisplayOn],
    asleep: [Hd44780.Control],
  };
};

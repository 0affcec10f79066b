import type { GraphicOptions } from "../types/display";
import type { GraphicDriver } from "./types";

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
  Columns = 61,
  /** With reversed mapping the glass shows columns 19 to 79. */
  FirstReversedColumn = 19,
}

/** The chip mirrors only from left to right. With a half turn of the frame, that gives the other mirror. */
export const sbn1661 = (options: GraphicOptions): GraphicDriver => {
  const halfTurn = !!options.mirrorY;
  const reversed = !!options.mirrorX != halfTurn;
  const firstColumn = reversed ? Sbn1661.FirstReversedColumn : 0;
  return {
    chip: "sbn1661",
    halfTurn,
    settleMs: 2,
    script: [
      [
        [
          Sbn1661.EndModify,
          Sbn1661.DisplayOff,
          Sbn1661.StaticDrive,
          Sbn1661.Duty32,
          Sbn1661.StartLine,
          Sbn1661.Mapping | +reversed,
        ],
        0,
      ],
    ],
    awake: [Sbn1661.StaticDrive, Sbn1661.DisplayOn],
    asleep: [Sbn1661.DisplayOff, Sbn1661.StaticDrive | 1],
    addressing: {
      locate: (page, column) => [Sbn1661.Page + page, firstColumn + (column % Sbn1661.Columns)],
      // Mirrored glass has its chips swapped.
      firstChip: +reversed,
      pageCommand: Sbn1661.Page,
      chipWidth: Sbn1661.Columns,
      firstColumn,
      announce: 0,
      pagesInRun: 1,
      cycleNs: 1000,
    },
  };
};

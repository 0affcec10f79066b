/**
 * How the SBN1661 starts and is addressed.
 * @startup
 */
import type { GraphicOptions } from "../../types/display";
import type { GraphicDriver } from "../types";
import { locator, Sbn1661 } from "./commands";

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
      locate: locator(firstColumn),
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

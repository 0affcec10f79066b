/**
 * How the UC1604 starts and is addressed.
 * @startup
 */
import type { GraphicOptions } from "../../types/display";
import type { GraphicDriver } from "../types";
import { contrastCommands, locate, mappingCommand, Uc1604 } from "./commands";

/** Both mirrors and a half turn of the frame cancel out, except for the 65th row, which the mirrors leave in place. */
export const uc1604 = (options: GraphicOptions): GraphicDriver => {
  const halfTurn = options.iconRow == "top";
  return {
    chip: "uc1604",
    halfTurn,
    contrastCommands,
    settleMs: 6,
    script: [
      [
        [
          // The first may be taken as the second byte of a command that a restart cut short.
          Uc1604.DisplayOff,
          Uc1604.DisplayOff,
          Uc1604.Compensation,
          Uc1604.InternalPower,
          Uc1604.BiasNinth,
          Uc1604.FrameRate | 1,
          Uc1604.StartLine,
          Uc1604.WrapAround,
          Uc1604.AllPixelsOn,
          Uc1604.Inverse,
          Uc1604.Partial,
          Uc1604.ComEnd,
          Uc1604.LastLine,
          Uc1604.PartialStart,
          0,
          Uc1604.PartialEnd,
          Uc1604.LastLine,
          mappingCommand(!!options.mirrorX != halfTurn, !!options.mirrorY != halfTurn),
        ].concat(contrastCommands(options.contrast!)),
        0,
      ],
    ],
    awake: [Uc1604.DisplayOn],
    asleep: [Uc1604.DisplayOff],
    addressing: {
      locate,
      chipWidth: 0,
      firstChip: 0,
      // What follows page 7 is not known, so row 65 has a run of its own.
      pagesInRun: 8,
      cycleNs: 70,
      pageCommand: Uc1604.Page,
      firstColumn: 0,
      announce: 0,
    },
  };
};

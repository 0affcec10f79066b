import type { GraphicOptions } from "../types/display";
import { pageAndColumn } from "./nibble-columns";
import type { GraphicDriver } from "./types";

export const enum Uc1604 {
  Compensation = 0x24,
  /** The internal pump, for a load of up to 1.4 mA. */
  InternalPower = 0x2e,
  StartLine = 0x40,
  Contrast = 0x81,
  Partial = 0x84,
  WrapAround = 0x89,
  FrameRate = 0xa0,
  AllPixelsOn = 0xa4,
  Inverse = 0xa6,
  DisplayOff = 0xae,
  DisplayOn = 0xaf,
  Page = 0xb0,
  Mapping = 0xc0,
  MirrorX = 0x02,
  MirrorY = 0x04,
  BiasNinth = 0xeb,
  ComEnd = 0xf1,
  PartialStart = 0xf2,
  PartialEnd = 0xf3,
  ReadStatus = 0xfe,
  ReadData = 0xff,
  LastLine = 63,
}

/** 151 gives the sheet's 10.0 V, and 233 the chip's limit of 11.5 V. */
const LOWEST_POTENTIOMETER = 69;
const POTENTIOMETER_RANGE = 164;

const contrastCommands = (contrast: number): number[] => [
  Uc1604.Contrast,
  Math.round(LOWEST_POTENTIOMETER + POTENTIOMETER_RANGE * contrast),
];

const locate = (page: number, column: number): number[] => pageAndColumn(Uc1604.Page + page, column);

/** The glass is upright with MY set. */
export const uc1604Mapping = (mirrorX: boolean, mirrorY: boolean): number =>
  Uc1604.Mapping | (mirrorX ? Uc1604.MirrorX : 0) | (mirrorY ? 0 : Uc1604.MirrorY);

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
          uc1604Mapping(!!options.mirrorX != halfTurn, !!options.mirrorY != halfTurn),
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

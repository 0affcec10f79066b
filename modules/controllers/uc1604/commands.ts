/** The UC1604's instructions. */
import { pageAndColumn } from "../nibble-columns";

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
  /** Without the 65th, which is the icon line and has a page of its own. */
  Lines = 64,
  LastLine = 63,
  IconPage = 8,
}

/** 151 gives the sheet's 10.0 V, and 233 the chip's limit of 11.5 V. */
const LOWEST_POTENTIOMETER = 69;
const POTENTIOMETER_RANGE = 164;

export const contrastCommands = (contrast: number): number[] => [
  Uc1604.Contrast,
  Math.round(LOWEST_POTENTIOMETER + POTENTIOMETER_RANGE * contrast),
];

export const locate = (page: number, column: number): number[] => pageAndColumn(Uc1604.Page + page, column);

/** The glass is upright with MY set. */
export const mappingCommand = (mirrorX: boolean, mirrorY: boolean): number =>
  Uc1604.Mapping | (mirrorX ? Uc1604.MirrorX : 0) | (mirrorY ? 0 : Uc1604.MirrorY);

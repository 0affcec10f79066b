/** The ST7571's instructions. */
import { pageAndColumn } from "../nibble-columns";

export const enum St7571 {
  Regulator = 0x20,
  UsualRatio = 6,
  Power = 0x28,
  ConverterOn = 0x04,
  RegulatorOn = 0x02,
  FollowerOn = 0x01,
  Mode = 0x38,
  /** Frame rate code 11 and booster level 3, as u8g2 sets them. */
  UsualFrameRate = 11,
  BoosterLevel = 0x08,
  StartLine = 0x40,
  FirstCom = 0x44,
  Duty = 0x48,
  LineInversion = 0x4c,
  BiasTwelfth = 0x57,
  ExtensionThree = 0x7b,
  ColourMode = 0x10,
  LeaveExtension = 0x00,
  Contrast = 0x81,
  MirrorX = 0xa0,
  Icons = 0xa2,
  AllPixelsOn = 0xa4,
  Inverse = 0xa6,
  PowerSave = 0xa9,
  OscillatorOn = 0xab,
  DisplayOff = 0xae,
  DisplayOn = 0xaf,
  Page = 0xb0,
  MirrorY = 0xc0,
  MirrorYBit = 0x08,
  LeavePowerSave = 0xe1,
  NoLineInversion = 0xe4,
  DataLength = 0xe8,
  ExtensionOne = 0xfd,
  DarkShade = 0x10,
  LightShade = 0x20,
  Lines = 128,
  Columns = 128,
}

/** With the usual ratio, 45 gives the sheet's 12.5 V and 63 gives 13.65 V. */
const LOWEST_VOLUME = 27;
const VOLUME_RANGE = 36;

export const contrastCommands = (contrast: number): number[] => [
  St7571.Contrast,
  Math.round(LOWEST_VOLUME + VOLUME_RANGE * contrast),
];

export const locate = (page: number, column: number): number[] => pageAndColumn(St7571.Page + page, column);

/** Without a register pin, the chip must be told how much data follows. */
export const locateAndAnnounce = (page: number, column: number, length: number): number[] =>
  locate(page, column).concat([St7571.DataLength, length - 1]);

/** The glass is upright with MY set. Shorter glass is on the lines that are then scanned last. */
export const scanCommands = (mirrorX: boolean, mirrorY: boolean, height: number): number[] => [
  St7571.MirrorX | +mirrorX,
  St7571.MirrorY | (mirrorY ? 0 : St7571.MirrorYBit),
  St7571.FirstCom,
  mirrorY ? 0 : St7571.Lines - height,
  St7571.Duty,
  height,
];

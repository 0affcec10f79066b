import { Hd44780 } from "./hd44780-commands";
import type { CharacterDriver } from "./types";

export const enum St7032 {
  /** The function set for instruction table 0, in which the driver rests. */
  Normal = 0x38,
  TableOne = 0x01,
  DoubleHeight = 0x04,
  /** 1/5 bias. */
  Oscillator = 0x10,
  UsualFrequency = 4,
  IconAddress = 0x40,
  Power = 0x50,
  IconsOn = 0x08,
  BoosterOn = 0x04,
  Follower = 0x60,
  FollowerOn = 0x08,
  Contrast = 0x70,
  FollowerMs = 200,
}

/** In volts. */
export const enum Supply {
  Lowest = 2.7,
  Usual = 3.3,
  Highest = 5.5,
}

const DRIVE_VOLTS = 4.5;
const HIGHEST_BOOSTED_SUPPLY = 3.5;
/** V0 = ratio × VDD × (contrast + 36) / 100, with the ratio 2 for code 4 and 1.25 for code 1. */
const CONTRAST_OFFSET = 36;

export const st7032 = (contrast: number, supply: number): CharacterDriver => {
  const boosted = supply <= HIGHEST_BOOSTED_SUPPLY;
  // V0 cannot pass the supply, or twice that with the booster.
  const highest = boosted ? 63 : 44;
  const typical = Math.min((DRIVE_VOLTS * 100) / supply / (boosted ? 2 : 1.25) - CONTRAST_OFFSET, highest);
  const contrastCommands = (fraction: number): number[] => {
    const code = Math.round(
      fraction < 0.5 ? typical * 2 * fraction : typical + (highest - typical) * (2 * fraction - 1),
    );
    return [St7032.Contrast | (code & 15), St7032.Power | (boosted ? St7032.BoosterOn : 0) | (code >> 4)];
  };
  return {
    chip: "st7032",
    lineLength: Hd44780.LineLength,
    contrastCommands,
    settleMs: Hd44780.PowerUpMs,
    script: [
      [
        [St7032.Normal | St7032.TableOne, Hd44780.Control, St7032.Oscillator | St7032.UsualFrequency].concat(
          contrastCommands(contrast),
          [St7032.Follower | St7032.FollowerOn | (boosted ? 4 : 1)],
        ),
        St7032.FollowerMs,
      ],
      [[St7032.Normal, Hd44780.EntryMode | Hd44780.Increment, Hd44780.Clear], Hd44780.SlowMs],
    ],
    awake: [Hd44780.Control | Hd44780.DisplayOn],
    asleep: [Hd44780.Control],
  };
};

/** The instructions that the ST7032 adds to the HD44780's. */

export const enum St7032 {
  /** The function set for instruction table 0, in which the driver rests. */
  Normal = 0x38,
  TableOne = 0x01,
  DoubleHeight = 0x04,
  /** 1/5 bias. */
  Oscillator = 0x10,
  QuarterBias = 0x08,
  UsualFrequency = 4,
  IconAddress = 0x40,
  Power = 0x50,
  IconsOn = 0x08,
  BoosterOn = 0x04,
  Follower = 0x60,
  FollowerOn = 0x08,
  /** The regulator codes that a start chooses, with the booster and without. */
  BoostedRatio = 4,
  DirectRatio = 1,
  Contrast = 0x70,
  FollowerMs = 200,
}

/** In volts. */
export const enum Supply {
  Lowest = 2.7,
  Usual = 3.3,
  HighestBoosted = 3.5,
  Highest = 5.5,
}

const DRIVE_VOLTS = 4.5;
/** V0 = ratio × VDD × (contrast + 36) / 100, with the ratio 2 for code 4 and 1.25 for code 1. */
const CONTRAST_OFFSET = 36;

/** Gives the function that turns a contrast into commands at this supply. The second command also switches the booster. */
export const contrastAt = (supply: number): ((contrast: number) => number[]) => {
  const boosted = supply <= Supply.HighestBoosted;
  // V0 cannot pass the supply, or twice that with the booster.
  const highest = boosted ? 63 : 44;
  const typical = Math.min((DRIVE_VOLTS * 100) / supply / (boosted ? 2 : 1.25) - CONTRAST_OFFSET, highest);
  return (fraction) => {
    const code = Math.round(
      fraction < 0.5 ? typical * 2 * fraction : typical + (highest - typical) * (2 * fraction - 1),
    );
    return [St7032.Contrast | (code & 15), St7032.Power | (boosted ? St7032.BoosterOn : 0) | (code >> 4)];
  };
};

/**
 * How the ST7032 starts.
 * @startup
 */
import { Hd44780 } from "../hd44780-commands";
import type { CharacterDriver } from "../types";
import { contrastAt, St7032, Supply } from "./commands";

export { Supply } from "./commands";

export const st7032 = (contrast: number, supply: number): CharacterDriver => {
  const contrastCommands = contrastAt(supply);
  const ratio = supply <= Supply.HighestBoosted ? St7032.BoostedRatio : St7032.DirectRatio;
  return {
    chip: "st7032",
    lineLength: Hd44780.LineLength,
    contrastCommands,
    settleMs: Hd44780.PowerUpMs,
    script: [
      [
        [St7032.Normal | St7032.TableOne, Hd44780.Control, St7032.Oscillator | St7032.UsualFrequency].concat(
          contrastCommands(contrast),
          [St7032.Follower | St7032.FollowerOn | ratio],
        ),
        St7032.FollowerMs,
      ],
      [[St7032.Normal, Hd44780.EntryMode | Hd44780.Increment, Hd44780.Clear], Hd44780.SlowMs],
    ],
    awake: [Hd44780.Control | Hd44780.DisplayOn],
    asleep: [Hd44780.Control],
  };
};

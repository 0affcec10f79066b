/** The ST7571's drive settings. */
import { numeric, wholeInRange } from "../../hal/numbers";
import type { Connection, Setters } from "../capabilities/settings";
import { contrastCommands, St7571 } from "./commands";
import defer * as icons from "./icons";

const enum Limit {
  LowestBias = 5,
  HighestBias = 12,
  /** Code 7 can pass the chip's 15 V. */
  HighestRatio = 6,
  FewestInverted = 3,
  MostInverted = 33,
}
/** The chip inverts after this many lines more than its register holds. */
const INVERSION_OFFSET = 2;
const BOOSTER_SHIFT = 2;

export const setters = (panel: Connection): Setters<"st7571"> => {
  const keep = panel.keepCommands;
  let rate: number = St7571.UsualFrameRate;
  let boosterBits: number = St7571.BoosterLevel;
  const keepMode = (): void => keep("rate", [St7571.Mode, (rate << 4) | boosterBits]);
  return {
    setContrast: (contrast) => keep("volume", contrastCommands(contrast)),
    setIcons: (levels) => panel.keepIcons(icons.iconWriter(panel, levels)),
    setFrameRate: (code) => {
      rate = wholeInRange("code", code, 0, 15);
      keepMode();
    },
    setBooster: (level) => {
      boosterBits = wholeInRange("level", numeric(level), 0, 3) << BOOSTER_SHIFT;
      keepMode();
    },
    setBias: (divisor) =>
      keep("bias", [
        St7571.BiasTwelfth - Limit.HighestBias + wholeInRange("bias", divisor, Limit.LowestBias, Limit.HighestBias),
      ]),
    setRegulator: (code) => keep("ratio", [St7571.Regulator | wholeInRange("code", code, 0, Limit.HighestRatio)]),
    setGrayShades: (light, dark) =>
      keep("shades", [
        St7571.ExtensionOne,
        St7571.LightShade | wholeInRange("light", light, 0, 15),
        St7571.DarkShade | wholeInRange("dark", dark, 0, 15),
        St7571.LeaveExtension,
      ]),
    setLineInversion: (count) =>
      keep(
        "inversion",
        count === 0
          ? [St7571.NoLineInversion]
          : [
              St7571.LineInversion,
              wholeInRange("lines other than 0", count, Limit.FewestInverted, Limit.MostInverted) - INVERSION_OFFSET,
            ],
      ),
  };
};

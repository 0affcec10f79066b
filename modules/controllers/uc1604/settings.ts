/** The UC1604's drive settings. */
import { fail } from "../../hal/errors";
import { numeric, wholeInRange } from "../../hal/numbers";
import type { Connection, Setters } from "../capabilities/settings";
import { contrastCommands, Uc1604 } from "./commands";

const LOWEST_BIAS = 6;
const HIGHEST_BIAS = 9;
const PUMP_BITS = 3;
/** By code, in percent per degree. */
const COMPENSATIONS = [0, -0.05, -0.1, -0.15];

export const setters = (panel: Connection): Setters<"uc1604"> => {
  const keep = panel.keepCommands;
  return {
    setContrast: (contrast) => keep("volume", contrastCommands(contrast)),
    setFrameRate: (code) => keep("rate", [Uc1604.FrameRate | wholeInRange("code", code, 0, 3)]),
    setBias: (divisor) =>
      keep("bias", [Uc1604.BiasNinth - HIGHEST_BIAS + wholeInRange("bias", divisor, LOWEST_BIAS, HIGHEST_BIAS)]),
    setBooster: (level) =>
      keep("pump", [(Uc1604.InternalPower & ~PUMP_BITS) | wholeInRange("level", numeric(level), 0, PUMP_BITS)]),
    setTemperatureCompensation: (percent) => {
      const code = COMPENSATIONS.findIndex((each) => each == percent);
      if (code < 0) fail("compensation must be " + COMPENSATIONS.join(" or ") + ", not " + percent);
      keep("compensation", [Uc1604.Compensation | code]);
    },
  };
};

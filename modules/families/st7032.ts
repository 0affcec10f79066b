import { ROM_0D } from "../baked";
import { createI2cBus } from "../bus/i2c";
import { St7032, st7032, st7032Stream } from "../controllers/st7032";
import { ANY, checkOptions, FRACTION } from "../display/options";
import { resolveWiring } from "../display/wiring";
import { openText } from "../text/display";
import type { CharacterDisplay } from "../types/display";
import type { Family } from "./types";

export const open: Family<CharacterDisplay> = (panel, options, ready) => {
  options = checkOptions(panel, options, { contrast: FRACTION, supply: [2.7, 5.5], i2c: ANY });
  const wiring = resolveWiring(panel, options);
  const driver = st7032(options.contrast!, options.supply || 3.3);
  return openText(panel, options, wiring, createI2cBus(wiring, St7032.Address, St7032.Hz, st7032Stream), driver, ROM_0D, ready);
};

import { ROM_0D } from "../baked";
import { createSt7032Bus } from "../bus/st7032-bus";
import { st7032 } from "../controllers/st7032";
import { ANY, checkOptions, FRACTION } from "../display/options";
import { resolveWiring } from "../display/wiring";
import { openText } from "../text/display";
import type { CharacterDisplay } from "../types/display";
import type { Family } from "./types";

export const open: Family<CharacterDisplay> = (panel, options, ready) => {
  options = checkOptions(panel, options, { contrast: FRACTION, supply: [2.7, 5.5], i2c: ANY });
  const wiring = resolveWiring(panel, options);
  const driver = st7032(options.contrast!, options.supply || 3.3);
  return openText(panel, options, wiring, createSt7032Bus(wiring), driver, ROM_0D, ready);
};

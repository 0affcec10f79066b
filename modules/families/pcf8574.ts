import { ROM_A00 } from "../baked";
import { createBackpackBus } from "../bus/backpack";
import { st7066 } from "../controllers/st7066";
import { ANY, checkOptions } from "../display/options";
import { resolveWiring } from "../display/wiring";
import { openText } from "../text/display";
import type { CharacterDisplay } from "../types/display";
import type { Family } from "./types";

const USUAL_ADDRESS = 0x27;

export const open: Family<CharacterDisplay> = (panel, options, ready) => {
  options = checkOptions(panel, options, { address: [0x20, 0x3f], i2c: ANY });
  const wiring = resolveWiring(panel, options);
  return openText(panel, options, wiring, createBackpackBus(wiring, options.address || USUAL_ADDRESS), st7066(false), ROM_A00, ready);
};

import { ROM_A00 } from "../baked";
import { createBackpackBus } from "../bus/backpack";
import { st7066 } from "../controllers/st7066";
import { ANY, checkOptions } from "../display/options";
import { resolveWiring } from "../display/wiring";
import { openText } from "../text/display";
import type { CharacterDisplay } from "../types/display";
import type { Family } from "./types";

const USUAL_ADDRESS = 0x27;
/** Of the PCF8574 and the PCF8574A. */
const ADDRESSES = [32, 33, 34, 35, 36, 37, 38, 39, 56, 57, 58, 59, 60, 61, 62, 63];

export const open: Family<CharacterDisplay> = (panel, options, ready) => {
  options = checkOptions(panel, options, { address: ADDRESSES, i2c: ANY });
  const wiring = resolveWiring(panel, options);
  return openText(
    panel,
    options,
    wiring,
    createBackpackBus(wiring, options.address || USUAL_ADDRESS),
    st7066(false),
    ROM_A00,
    ready,
  );
};

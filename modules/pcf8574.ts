/** Glass like the GFC1602G's behind a PCF8574 backpack, over I2C. */
import { ROM_A00 } from "./baked";
import { createBackpackBus } from "./bus/backpack";
import { st7066 } from "./controllers/st7066";
import { connector } from "./display/connect";
import { ANY, checkOptions } from "./display/options";
import { resolveWiring } from "./display/wiring";
import { PCF8574 as panel } from "./panels";
import { openText } from "./text/display";
import type { CharacterDisplay, Connect, Options } from "./types/display";

export type * from "./types/display";

const USUAL_ADDRESS = 0x27;
/** Of the PCF8574 and the PCF8574A. */
const ADDRESSES = [32, 33, 34, 35, 36, 37, 38, 39, 56, 57, 58, 59, 60, 61, 62, 63];

export const connect: Connect<CharacterDisplay, Options> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, { address: ADDRESSES, i2c: ANY });
  const wiring = resolveWiring(panel, options);
  const bus = createBackpackBus(wiring, options.address || USUAL_ADDRESS);
  return openText({ panel, options, wiring, driver: st7066(false), bus }, ROM_A00, ready);
});

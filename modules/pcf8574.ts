/** Glass like the GFC1602G's behind a PCF8574 backpack, over I2C. */
import { createBackpackBus } from "./bus/backpack";
import { st7066 } from "./controllers/st7066";
import { ANY } from "./display/choices";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import { PCF8574 as panel } from "./panels";
import { openText } from "./text/display";
import { glassChoices, resized, romOf } from "./text/hd44780";
import type { CharacterDisplay, Connect, Options } from "./types/display";

export type * from "./types/display";

const USUAL_ADDRESS = 0x27;
/** Of the PCF8574 and the PCF8574A. */
const ADDRESSES = [32, 33, 34, 35, 36, 37, 38, 39, 56, 57, 58, 59, 60, 61, 62, 63];

export const connect: Connect<CharacterDisplay, Options> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, glassChoices({ address: ADDRESSES, i2c: ANY, backpack: ANY }));
  const sized = resized(panel, options);
  const wiring = pins.resolveWiring(panel, options);
  const driver = st7066(false, sized.glass.cols, sized.glass.rows);
  const bus = createBackpackBus(wiring, options.address || USUAL_ADDRESS, options.backpack);
  return openText({ panel: sized, options, wiring, driver, bus }, romOf(options), ready);
});

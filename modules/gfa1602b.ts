/** The GFA1602B: 16×2 characters on an ST7032, over I2C. */
import { createSt7032Bus } from "./bus/st7032-bus";
import { st7032, Supply } from "./controllers/st7032";
import { ANY, FRACTION } from "./display/choices";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import { GFA1602B as panel } from "./panels";
import { openText } from "./text/display";
import { ROM_0D } from "./text/packed-roms";
import type { CharacterDisplay, Connect, Options } from "./types/display";

export type * from "./types/display";

export const connect: Connect<CharacterDisplay, Options> = connector(panel, (given, ready) => {
  const supply = { min: Supply.Lowest, max: Supply.Highest };
  const options = checkOptions(panel, given, { contrast: FRACTION, supply, i2c: ANY });
  const wiring = pins.resolveWiring(panel, options);
  const driver = st7032(options.contrast!, options.supply || Supply.Usual);
  const bus = createSt7032Bus(wiring);
  return openText({ panel, options, wiring, driver, bus }, ROM_0D, ready);
});

/** The GFC1602G: 16×2 characters on an ST7066U, over a parallel bus of four or eight bits. */
import { createParallelBus } from "./bus/character-parallel";
import { Role } from "./bus/types";
import { st7066 } from "./controllers/st7066";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import type { Pin } from "./hal/types";
import { GFC1602G as panel } from "./panels";
import { openText } from "./text/display";
import { glassChoices, resized, romOf } from "./text/hd44780";
import type { CharacterDisplay, Connect, Options } from "./types/display";

export type * from "./types/display";

const DB0 = 7;

/** DB0 may also be tied low on a 4-bit bus. */
const busFor = (given: readonly Pin[]): string => (given[DB0] != null && given[DB0] != "GND" ? "8bit" : "4bit");

export const connect: Connect<CharacterDisplay, Options> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, glassChoices({}));
  const sized = resized(panel, options);
  const wiring = pins.resolveWiring(panel, options, busFor);
  const driver = st7066(wiring.roles[Role.Data].length == 8, sized.glass.cols, sized.glass.rows);
  const bus = createParallelBus(wiring);
  return openText({ panel: sized, options, wiring, driver, bus }, romOf(options), ready);
});

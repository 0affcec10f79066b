import { ROM_A00 } from "../baked";
import { createParallelBus } from "../bus/character-parallel";
import { Role } from "../bus/types";
import { st7066 } from "../controllers/st7066";
import { checkOptions } from "../display/options";
import { resolveWiring } from "../display/wiring";
import { openText } from "../text/display";
import type { CharacterDisplay } from "../types/display";
import type { Family } from "./types";

const DB0 = 7;

export const open: Family<CharacterDisplay> = (panel, options, ready) => {
  options = checkOptions(panel, options, {});
  // The second bus is the 8-bit one. DB0 may also be tied on a 4-bit bus.
  const wiring = resolveWiring(panel, options, (given) => +(given[DB0] != null && given[DB0] != "GND"));
  return openText(
    panel,
    options,
    wiring,
    createParallelBus(wiring),
    st7066(wiring.roles[Role.Data].length > 4),
    ROM_A00,
    ready,
  );
};

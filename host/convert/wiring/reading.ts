import type { BoardPin } from "../../../boards";
import { InputError } from "../../common/errors";
import { isRail, resolveWiring, type Wiring } from "../../common/wiring";

/** The same wiring with R/W on a GPIO pin, so that `lcm-read` can read a 5 V module. */
export function readingWiring({ module, board, bus, pins }: Wiring, boardPin: BoardPin): Wiring {
  const direction = module.pins.find(({ symbol }) => symbol === "R/W");
  if (!direction) throw new InputError(`--read is for the 5 V modules with an R/W pin, and ${module.name} has none`);
  const file = { module: module.name, board: board.name, bus, pins: { ...pins, [direction.symbol]: boardPin } };
  const [wiring] = resolveWiring(file, "--read");
  const chosen = wiring.pins[direction.symbol];
  if (isRail(chosen)) throw new InputError(`--read needs a GPIO pin, not ${chosen}`);
  const holder = Object.keys(pins).find((symbol) => pins[symbol] === chosen);
  if (holder) throw new InputError(`--read needs a free pin, and ${holder} is on ${boardPin}`);
  return wiring;
}

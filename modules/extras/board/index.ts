/** What most programs need of the board, and the runtimes name differently. */
import type * as Board from "../../types/lcm-board";
import defer * as i2c from "./i2c";
import defer * as pins from "./pins";

export { now } from "./clock";

export const pinMode: typeof Board.pinMode = (pin, mode) => pins.setMode(pin, mode);

export const openI2C: typeof Board.openI2C = (settings) => i2c.openBus(settings);

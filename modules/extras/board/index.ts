/** What most programs need of the board, under the same names on both runtimes. */
import type * as Board from "../../types/lcm-board";
import defer * as i2c from "./i2c";
import defer * as pins from "./pins";

export const name = "lcm-board";
export { version } from "../../extension";
export { now } from "./clock";

export const pinMode: typeof Board.pinMode = (pin, mode) => pins.setMode(pin, mode);

export const openI2C: typeof Board.openI2C = (settings) => i2c.openBus(settings);

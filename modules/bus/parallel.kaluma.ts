/** The parallel buses of graphic panels. */
import type { Transport } from "./graphic.kaluma";
import oneStrobeProgram from "./parallel.pio";
import twoStrobesProgram from "./two-strobes.pio";

export const oneStrobe: Transport = { program: oneStrobeProgram, ticksInCycle: 8, cyclesInByte: 1 };

/** For a panel of two chips. */
export const twoStrobes: Transport = { program: twoStrobesProgram, ticksInCycle: 8, cyclesInByte: 1 };

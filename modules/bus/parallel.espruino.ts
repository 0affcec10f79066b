/** The parallel buses of graphic panels. */
import { plainWriter } from "./graphic-plain";
import type { Transport } from "./graphic.espruino";

export const oneStrobe: Transport = (wiring) => ({ write: plainWriter(wiring), spiAddress: 0 });

/** For a panel of two chips. */
export const twoStrobes = oneStrobe;

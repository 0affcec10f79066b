/** The parallel buses of graphic panels. */
import { plainWriter } from "./graphic-plain";
import type { Transport } from "./graphic.espruino";
import { markSlow, UNTUNED } from "./slow-path";

export const oneStrobe: Transport = (wiring) => {
  if (!wiring.mhz) markSlow(wiring, UNTUNED);
  return { write: plainWriter(wiring), spiAddress: 0 };
};

/** For a panel of two chips. */
export const twoStrobes = oneStrobe;

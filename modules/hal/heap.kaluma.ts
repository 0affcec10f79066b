/** The firmware collects garbage only after many new objects, so a few large ones can pile up in a heap that is nearly full. */

const NEARLY_FULL = 2 / 3;
/** No heap has room for such an array, and the firmware collects all garbage before it settles for a sparse one. */
const TOO_MANY_ELEMENTS = 131000;

export const isNearlyFull = (): boolean => {
  const heap = (global.process as Kaluma.Process).memoryUsage();
  return heap.heapUsed > NEARLY_FULL * heap.heapTotal;
};

/** It takes about 5 ms. */
export const collectGarbage = (): unknown => Array.call(0, TOO_MANY_ELEMENTS);

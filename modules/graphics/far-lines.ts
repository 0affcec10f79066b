/** For a line that no runtime can draw. */
import { fail } from "../hal/errors";

/** One with a NaN is nowhere, and any other ends too far away. */
export const refuseLine = (x0: number, y0: number, x1: number, y1: number): unknown =>
  [x0, y0, x1, y1].some(isNaN) || fail("a line must end within 2^25");

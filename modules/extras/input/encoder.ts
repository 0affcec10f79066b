/**
 * Turns an encoder's position into detents.
 * @startup
 */
import type { Pin } from "../../hal/types";
import defer * as positions from "./position";
import defer * as singleSteps from "./single-steps";
import type { Stop } from "./types";

/**
 * With 4 steps only A counts, as B may be on its edge at a detent. So with 4 steps and with 2, the count is even at a
 * detent and odd between two. A turn is reported when it reaches another detent, which a bouncing contact never does.
 */
export const watchDetents = (
  a: Pin,
  b: Pin,
  listener: (detents: number) => void,
  activeHigh: boolean,
  steps: number,
): Stop => {
  if (steps == 1) return singleSteps.watchSteps(a, b, listener);
  const openPosition = activeHigh ? 2 : 0;
  let reported: number | undefined;
  return positions.watchPosition(a, b, steps == 2, (position) => {
    const count = steps == 2 ? position : (position + openPosition + 1) >> 1;
    if (reported === undefined) reported = count;
    // After a start between detents, the first one that the knob reaches is no turn.
    if (reported & 1 && count != reported) reported += count > reported ? 1 : -1;
    const detents = ((count - reported) / 2) | 0;
    reported += 2 * detents;
    if (detents) listener(detents);
  });
};

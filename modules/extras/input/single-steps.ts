/**
 * An encoder with a detent at each edge. Only time tells its bounce from a turn there and back.
 * @startup
 */
import type { Pin } from "../../hal/types";
import defer * as positions from "./position";
import type { Stop } from "./types";

/** More than two of Kaluma's polls. */
const SETTLE_MS = 25;

/** The newest step is held back until the knob rests or moves on. */
export const watchSteps = (a: Pin, b: Pin, listener: (detents: number) => void): Stop => {
  let reported: number | undefined;
  let timer = 0;
  const report = (position: number): void => {
    const detents = position - reported!;
    reported = position;
    if (detents) listener(detents);
  };
  const cancel = (): void => {
    if (timer) clearTimeout(timer);
    timer = 0;
  };
  const stop = positions.watchPosition(a, b, true, (position) => {
    cancel();
    if (reported === undefined) reported = position;
    if (position == reported) return;
    timer = setTimeout(() => {
      timer = 0;
      report(position);
    }, SETTLE_MS);
    report(position > reported ? position - 1 : position + 1);
  });
  return () => {
    cancel();
    stop();
  };
};

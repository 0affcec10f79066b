/** Kaluma's `drawLine` walks every pixel, in sight or not. This finds a short line with the very same pixels in sight. */

export const LONGEST_SIDE = 192;

type Ends = [number, number, number, number];

/** A slope as a fraction. */
interface Slope {
  readonly rise: number;
  readonly run: number;
}

/** The sum of floor((step × i + start) / divisor) for i from 0 to count - 1, by Euclid's algorithm. */
const floorSum = (count: number, divisor: number, step: number, start: number): number => {
  if (!count) return 0;
  const wholes = ((((step / divisor) | 0) * (count - 1)) / 2 + ((start / divisor) | 0)) * count;
  const top = (step % divisor) * count + (start % divisor);
  return wholes + floorSum((top / divisor) | 0, step % divisor, divisor, top % divisor);
};

/**
 * Follows a slope's continued fraction until the run spans the glass twice, as a line from an end point in sight must also
 * round alike. Gives that fraction and the one before it.
 */
const approximate = (rise: number, run: number): { close: Slope; before: Slope } => {
  let before = { rise: 1, run: 0 };
  let close = { rise: 0, run: 1 };
  while (rise && close.run < 2 * LONGEST_SIDE) {
    const times = Math.min((run / rise) | 0, ((2 * LONGEST_SIDE - before.run) / close.run + 1) | 0);
    const closer = { rise: before.rise + times * close.rise, run: before.run + times * close.run };
    const remainder = run % rise;
    before = close;
    close = closer;
    run = rise;
    rise = remainder;
  }
  return { close, before };
};

/**
 * Over the run of a close fraction, a line has the same pixels as a line of that slope, moved along. The sum of its rows tells
 * by how much. The fraction before gives the modular inverse that finds an end point.
 */
export const shorten = (x0: number, y0: number, x1: number, y1: number): Ends => {
  const run = x1 - x0;
  const rise = Math.abs(y1 - y0);
  const direction = y1 < y0 ? -1 : 1;
  if (rise > Math.abs(run)) {
    const ends = shorten(y0, x0, y1, x1);
    return [ends[1], ends[0], ends[3], ends[2]];
  }
  if (run < 0) return shorten(x1, y1, x0, y0);
  const { close, before } = approximate(rise, run);
  const period = close.run;
  const periods = (LONGEST_SIDE / period + 2) | 0;
  if (x0 < 0 && x1 < LONGEST_SIDE) {
    x0 = x1 - periods * period;
    y0 = y1 - periods * close.rise * direction;
  } else if (x0 < 0) {
    const bias = -x0 * rise + ((run - 1) >> 1);
    const unmovedSum = ((close.rise - 1) * (period - 1)) / 2 + ((period - 1) >> 1);
    const phase = floorSum(period, run, rise, bias % run) - unmovedSum;
    const inverse = before.run * (close.rise * before.run - before.rise * period);
    x0 = (((-phase * inverse) % period) - period) % period;
    y0 += (Math.floor(bias / run) + (close.rise * x0 + phase) / period) * direction;
  }
  // A line so far above or below is out of sight, and its ends would not fit the firmware's 16 bits.
  return Math.abs(y0) > 9 * LONGEST_SIDE || x0 > LONGEST_SIDE
    ? [-1, -1, -1, -1]
    : [x0, y0, x0 + periods * period, y0 + periods * close.rise * direction];
};

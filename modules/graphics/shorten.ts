/** Kaluma's `drawLine` walks every pixel, in sight or not. This finds a short line with the very same pixels in sight. */

export const LONGEST_SIDE = 192;

type Ends = [number, number, number, number];

/** The sum of floor((a × i + b) / n) for i from 0 to count - 1, by Euclid's algorithm. */
const floorSum = (count: number, n: number, a: number, b: number): number => {
  const top = (a % n) * count + (b % n);
  return (
    count && ((((a / n) | 0) * (count - 1)) / 2 + ((b / n) | 0)) * count + floorSum((top / n) | 0, a % n, n, top % n)
  );
};

/**
 * Over Q pixels, a line is the same as one of the neighbouring fraction P / Q, moved along.
 * The sum of its rows tells by how much, and the other neighbour, p / q, gives the inverse of P that finds an end point.
 */
export const shorten = (x0: number, y0: number, x1: number, y1: number): Ends => {
  const { abs, min, floor } = Math;
  const run = x1 - x0;
  const rise = abs(y1 - y0);
  const direction = y1 < y0 ? -1 : 1;
  if (rise > abs(run)) {
    const ends = shorten(y0, x0, y1, x1);
    return [ends[1], ends[0], ends[3], ends[2]];
  }
  if (run < 0) return shorten(x1, y1, x0, y0);
  let p = 1;
  let q = 0;
  let P = 0;
  let Q = 1;
  // Twice the side, as a line from an end point in sight must also round alike.
  for (let n = run, a = rise; a && Q < 2 * LONGEST_SIDE;) {
    const times = min((n / a) | 0, ((2 * LONGEST_SIDE - q) / Q + 1) | 0);
    // Destructuring would take Kaluma longer than all the rest.
    const next = [p + times * P, q + times * Q, n % a];
    p = P;
    q = Q;
    n = a;
    P = next[0];
    Q = next[1];
    a = next[2];
  }
  const periods = (LONGEST_SIDE / Q + 2) | 0;
  if (x0 < 0 && x1 < LONGEST_SIDE) {
    x0 = x1 - periods * Q;
    y0 = y1 - periods * P * direction;
  } else if (x0 < 0) {
    const bias = -x0 * rise + ((run - 1) >> 1);
    const phase = floorSum(Q, run, rise, bias % run) - ((P - 1) * (Q - 1)) / 2 - ((Q - 1) >> 1);
    x0 = (((-phase * q * (P * q - p * Q)) % Q) - Q) % Q;
    y0 += (floor(bias / run) + (P * x0 + phase) / Q) * direction;
  }
  // A line so far above or below is out of sight, and its ends would not fit the firmware's 16 bits.
  return abs(y0) > 9 * LONGEST_SIDE || x0 > LONGEST_SIDE
    ? [-1, -1, -1, -1]
    : [x0, y0, x0 + periods * Q, y0 + periods * P * direction];
};

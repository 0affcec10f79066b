import assert from "node:assert/strict";
import fc from "fast-check";
import { LONGEST_SIDE, shorten } from "../../modules/graphics/shorten";

/** The pixels within the panel's reach, by the rounding rule in exact arithmetic. */
function inSight([x0, y0, x1, y1]) {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const [[u0, v0], [u1, v1]] = (
    steep
      ? [
          [y0, x0],
          [y1, x1],
        ]
      : [
          [x0, y0],
          [x1, y1],
        ]
  ).sort((a, b) => a[0] - b[0]);
  const pixels = [];
  for (let u = Math.max(u0, 0); u <= Math.min(u1, LONGEST_SIDE - 1); u++) {
    const steps = (2n * BigInt(u - u0) * BigInt(Math.abs(v1 - v0)) + BigInt(u1 - u0 - 1)) / (2n * BigInt(u1 - u0));
    const v = v0 + Number(steps) * Math.sign(v1 - v0);
    if (v >= 0 && v < LONGEST_SIDE) pixels.push(String(steep ? [v, u] : [u, v]));
  }
  return pixels.sort();
}

describe("shortening a far line", () => {
  const near = fc.integer({ min: -300, max: 500 });
  const far = fc.oneof(
    fc.integer({ min: -30_000_000, max: 30_000_000 }),
    fc.integer({ min: -5000, max: 5000 }),
    fc.integer({ min: -20, max: 20 }).map((n) => n * 50_000),
  );

  it("keeps every pixel in sight, with ends that fit 16 bits", () => {
    fc.assert(
      fc.property(near, near, far, far, near, near, fc.boolean(), (x, y, dx, dy, jitterX, jitterY, oneEndNear) => {
        const ends = oneEndNear
          ? [x, y, x + dx, y + dy]
          : [x - dx, y - dy, x + dx + (jitterX & 1 ? jitterX : 0), y + dy + (jitterX & 1 ? jitterY : 0)];
        fc.pre(Math.max(...ends.map(Math.abs)) >= 2000 && ends[0] !== ends[2] && ends[1] !== ends[3]);
        const short = shorten(ends[0], ends[1], ends[2], ends[3]);
        assert.ok(
          short.every((end) => Number.isInteger(end) && Math.abs(end) < 5000),
          String(short),
        );
        assert.deepEqual(inSight(short), inSight(ends));
      }),
      { seed: 1, numRuns: Number(process.env.LCM_RUNS ?? 1) * 3000 },
    );
  });
});

/** Random drawing calls, and a property that holds a display to the plain pixel array. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { imageModule, Pixels } from "./pixels";
import { assertClean, assertPicture, callSource, Code, defragment, run, source } from "./rig";

const FAR = 2 ** 25 - 1;
const IMAGES = 3;
/** Cuts short the search for a smaller failing case. */
const LIMIT_MS = 10_000;
const often = (weight, arbitrary) => ({ weight, arbitrary });
/** Spread evenly: fast-check would otherwise crowd the two ends of a range. */
export const between = (min, max) => fc.noBias(fc.integer({ min, max }));
export const call = (method, ...values) => fc.tuple(fc.constant(method), ...values);

export const coordinate = (size) =>
  fc.oneof(
    often(20, between(-12, size + 4)),
    often(5, fc.constantFrom(0, -1, 7, 8, size - 8, size - 2, size - 1, size)),
    often(
      3,
      between(-16, 4 * size).map((quarters) => quarters / 4),
    ),
    often(1, fc.constantFrom(-300, 256, 300, 65536, -65536, 1e6, -1e6, NaN)),
  );
export const extent = (size) =>
  fc.oneof(
    often(8, between(-1, 20)),
    often(4, between(0, size + 20)),
    often(1, fc.constantFrom(0.5, 2.75, -7, 2e6, NaN)),
  );
export const level = fc.oneof(
  often(6, between(0, 3)),
  often(2, fc.constant(undefined)),
  often(1, fc.constantFrom(-1, 0.5, 1.5, 2.9, 4, 256, NaN)),
);

const character = fc.oneof(
  often(
    12,
    between(0x20, 0x7e).map((code) => String.fromCharCode(code)),
  ),
  often(
    4,
    between(0xa0, 0xff).map((code) => String.fromCharCode(code)),
  ),
  often(2, fc.constantFrom("\n", "\r", "\t", "€", "Ж", "😀")),
);
const text = fc
  .oneof(often(6, fc.array(character, { maxLength: 8 })), often(1, fc.array(character, { maxLength: 90, size: "max" })))
  .map((list) => list.join(""));

/** Pixels come from a seed, which keeps cases quick to make and short to print. */
function noise(seed, length, levels) {
  let state = seed;
  return Array.from({ length }, () => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 16) % levels);
}

const image = fc.record({
  kind: fc.constantFrom("created", "module", "masked"),
  width: fc.oneof(often(9, between(1, 20)), often(1, fc.constantFrom(0, 140))),
  height: fc.oneof(often(9, between(1, 20)), often(1, fc.constantFrom(0, 33))),
  levels: fc.constantFrom(2, 4),
  seed: fc.nat(),
});

/** An image for the pixel array, and the expression that makes it on the board. */
function makeImage({ kind, width, height, levels: ownLevels, seed }, displayLevels) {
  const levels = kind === "created" ? displayLevels : ownLevels;
  const pixels = noise(seed, width * height, levels);
  const plain = {
    width,
    height,
    levels,
    pixels,
    opaque: kind === "masked" ? noise(seed + 1, width * height, 2) : undefined,
  };
  return {
    plain,
    code: kind === "created" ? callSource(["createImage", width, height, pixels]) : source(imageModule(plain)),
  };
}

export function coreCalls({ width, height }) {
  const [x, y] = [coordinate(width), coordinate(height)];
  const far = between(-FAR, FAR);
  // Ends that mirror each other in a point of the glass make a line that crosses it.
  const crossing = fc.tuple(between(0, width), between(0, height), far, far, level).map(([atX, atY, dx, dy, ink]) => {
    const [halfX, halfY] = [dx >> 1, dy >> 1];
    return ["drawLine", atX - halfX, atY - halfY, atX + halfX, atY + halfY, ink];
  });
  return [
    often(1, call("clear", level)),
    often(3, call("setPixel", x, y, level)),
    often(3, call("getPixel", x, y)),
    often(5, call("fillRect", x, y, extent(width), extent(height), level)),
    often(4, call("drawLine", x, y, x, y, level)),
    often(1, crossing),
    often(5, call("drawText", x, y, text, level, fc.option(level, { nil: undefined, freq: 2 }))),
    often(8, call("blit", between(0, IMAGES - 1), x, y, fc.constantFrom(undefined, "copy", "over", "xor"))),
  ];
}

/**
 * Plays random calls on the connected `lcd`, in batches that each end with a flush.
 * The glass must stay as it is until the flush, and then show what the pixel array holds.
 */
export function assertDrawsLikePixels(sim, options, { seed, numRuns, calls = coreCalls, reset = "", defrag = false }) {
  const blank = () => Pixels.of(sim.panel.module, options);
  const batch = fc.array(fc.oneof(...calls(blank())), { minLength: 1, maxLength: 10, size: "max" });
  const scene = fc.record({
    images: fc.array(image, { minLength: IMAGES, maxLength: IMAGES }),
    ground: between(0, 3),
    batches: fc.array(batch, { minLength: 1, maxLength: 3 }),
  });
  const betweenMoves = (line) => {
    const result = sim.evaluate(line);
    defragment(sim);
    return result;
  };
  const play = ({ images, ground, batches }) => {
    const pixels = blank();
    const made = images.map((each) => makeImage(each, pixels.levels));
    const used = (index) => batches.flat().some(([method, first]) => method === "blit" && first === index);
    const program = [
      `${reset}lcd.clear(${ground}); var images = [${made.map(({ code }, index) => (used(index) ? code : 0))}]; lcd.flush()`,
    ];
    const title = (what) => `after\n${program.join(";\n")}\n${what}`;
    run(sim, program[0]);
    pixels.clear(ground);
    let shown = pixels.ascii(options);
    for (const batchCalls of batches) {
      const withImage = (each, pick) => (each[0] === "blit" ? ["blit", pick(each[1]), ...each.slice(2)] : each);
      const lines = batchCalls.map((each) => callSource(withImage(each, (index) => new Code(`images[${index}]`))));
      program.push(...lines);
      const expected = batchCalls
        .map((each) => withImage(each, (index) => made[index].plain))
        .map(([method, ...values]) => pixels[method](...values));
      const results = defrag ? lines.map(betweenMoves) : sim.evaluate(`[${lines}]`);
      batchCalls.forEach(
        ([method], index) =>
          method === "getPixel" &&
          assert.equal(results[index], expected[index], title(`${lines[index]} gives ${results[index]}`)),
      );
      assertPicture(sim.ascii(), shown, title("the glass changed without a flush"));
      program.push("lcd.flush()");
      run(sim, "lcd.flush()");
      assertPicture(sim.ascii(), (shown = pixels.ascii(options)), title("the glass differs"));
    }
    assertClean(sim);
  };
  const result = fc.check(fc.property(scene, play), {
    seed,
    numRuns,
    interruptAfterTimeLimit: LIMIT_MS + numRuns * 2000,
  });
  if (result.failed) throw result.errorInstance ?? new Error(fc.defaultReportMessage(result));
}

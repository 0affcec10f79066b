/** Random pictures, and programs that get them as converted files. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleSource } from "../../../host/bundler";

/** Gives a function for whole numbers from `min` to `max`. */
export function seeded(seed) {
  let state = seed;
  return (min, max) => min + (((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 12) % (max - min + 1));
}

/** An image for `Pixels`. */
export function noisyImage(random, width, height, levels, masked = false) {
  const noise = (most) => Array.from({ length: width * height }, () => random(0, most));
  return { width, height, levels, pixels: noise(levels - 1), opaque: masked ? noise(1) : undefined };
}

/** Runs a program that may require `./NAME.js` for each of the `files`, which are the exports of converted files. */
export function runWithFiles(target, program, files, desk = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lcm-images-"));
  try {
    for (const [name, content] of Object.entries(files))
      writeFileSync(join(folder, `${name}.js`), `module.exports = ${JSON.stringify(content)};\n`);
    const bundle = bundleSource(program, target.runtime, join(folder, "main.js"));
    assert.deepEqual(bundle.warnings, []);
    const sim = target.create(desk).loadProgram(bundle);
    sim.run();
    assert.ifError(sim.error);
    return sim;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

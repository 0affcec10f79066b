/**
 * Every `js` block in the docs is a whole program. One that requires the simulator runs in Node, one that opens with
 * `// Kaluma` or `// Espruino` on that fake, and any other on both. A fragment or a signature takes another fence, such as `ts`.
 */
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { PNG } from "pngjs";
import { pictureOf, PICTURES, pictureSources, runSample, samples } from "../../tools/doc-pictures";
import { scenes } from "../../tools/doc-scenes";
import { assertClean } from "../device/support/rig";

/** Its samples need converted files, so test/convert/on-glass.slow.ts runs them. */
const RUN_ELSEWHERE = "docs/converters.md";
const REMEDY = "run `npx tsx tools/doc-pictures.ts`";
const LARGEST_PICTURE = 16 * 1024;

function assertPictureCurrent(name, simulation) {
  const path = join(PICTURES, name);
  assert.ok(existsSync(path), `${name} is missing: ${REMEDY}`);
  const file = readFileSync(path);
  const [stored, fresh] = [PNG.sync.read(file), pictureOf(simulation)];
  assert.ok(stored.width === fresh.width && stored.data.equals(Buffer.from(fresh.data)), `${name} is stale: ${REMEDY}`);
  assert.ok(file.length <= LARGEST_PICTURE, `${name} has ${file.length} bytes`);
}

/** The sample's own tests run at once. */
async function runInNode(code) {
  const pending = [];
  const load = (name) => require(name.replace(/^gifar-lcm\//, "../../host/"));
  compileFunction(code, ["require", "describe", "it"])(
    load,
    (_, body) => body(),
    (_, body) => pending.push(body()),
  );
  await Promise.all(pending);
}

describe("the samples in the docs", () => {
  const all = samples();

  for (const sample of all.filter(({ page }) => page !== RUN_ELSEWHERE)) {
    const place = `${sample.page}:${sample.line}`;
    if (!sample.runtimes.length) it(`${place} runs in Node`, () => runInNode(sample.code));
    for (const runtime of sample.runtimes) {
      it(`${place} runs on ${runtime}${sample.picture ? ` and shows ${sample.picture}` : ""}`, () => {
        const simulation = runSample(sample, runtime);
        assert.ifError(simulation.error);
        assert.deepEqual(simulation.violations, []);
        assert.ok(simulation.panel.report().bytes.data > 0, "it never reached the panel");
        if (!sample.picture) return;
        // The self-test sweeps the contrast beyond the sheet's range.
        if (!sample.code.includes("selfTest(")) assertClean(simulation);
        assertPictureCurrent(sample.picture, simulation);
      });
    }
  }

  for (const [name, simulate] of Object.entries(scenes)) {
    it(`${name} is what its program shows`, () => {
      const simulation = simulate();
      assertClean(simulation);
      assertPictureCurrent(name, simulation);
    });
  }

  it("make every file in docs/pictures", () => {
    assert.deepEqual(readdirSync(PICTURES).sort(), [...pictureSources().keys()].sort(), REMEDY);
  });
});

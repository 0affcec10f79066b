import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DATA, play, programs } from "./programs";

const pictures = JSON.parse(readFileSync(join(DATA, "pictures.json"), "utf8"));

/** A quick share of the programs: each of the five modules. */
const QUICK = / (gfg192065b at 0|gfg128128da at 90|gfe122032i at 180|gfc1602g|gfa1602b)$/;
export const quickPrograms = programs.filter(({ name }) => QUICK.test(name));
export const otherPrograms = programs.filter(({ name }) => !QUICK.test(name));

export function itMatchesTheRelease(target, program) {
  it(program.name, () => {
    const recorded = pictures[program.name];
    const expected = (recorded[target.runtime] ?? recorded).split(" ");
    let step = 0;
    for (const { code, digest } of play(target.create, program)) {
      assert.ok(digest === expected[step], `step ${step} gives another picture or value than the release: ${code}`);
      step++;
    }
    assert.equal(step, expected.length);
  });
}

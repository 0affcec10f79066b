/** Holds the fakes to the firmware's recorded answers, and with the images, the recording to the firmware. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describeTargets } from "../support/targets";
import { answer, answersFile, questions } from "./answers";

describeTargets("the firmware's recorded answers", (target) => {
  const recorded = JSON.parse(readFileSync(answersFile(target.runtime), "utf8"));

  it("are given", () => {
    const simulation = target.create();
    for (const [code, expected] of recorded) assert.equal(answer(simulation, code), expected, code);
  });

  if (!target.real) {
    it("cover every question", () => {
      const known = new Set(recorded.map(([code]) => code));
      const missing = questions(target.runtime).filter((code) => !known.has(code));
      assert.equal(missing.length, 0, `run test/sim/record-answers.ts for ${missing[0]}`);
    });
  }
});

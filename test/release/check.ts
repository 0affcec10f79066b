/** Holds today's code to the recordings of the releases. */
import assert from "node:assert/strict";
import { marksOf } from "../../host/sim/kit/glass/art";
import { play, readRecording, releases, unpack } from "./recording";

/** A quick share of the programs: each of the five modules. */
const QUICK = / (gfg192065b at 0|gfg128128da at 90|gfe122032i at 180|gfc1602g|gfa1602b)$/;
export const isQuick = ({ name }) => QUICK.test(name);

const recordings = {};

/** A character module's dump, with its ASCII codes as text beside each row. */
function legible(dump) {
  const letter = (hex) => String.fromCharCode(parseInt(hex, 16)).replace(/[^ -}]/, "·");
  return dump.replace(/^(\w\w ?)+$/gm, (row) => `${row}  |${row.split(" ").map(letter).join("")}|`);
}

/** Throws with both pictures. For graphic glass, the test kit prints where they differ and writes them to a PNG file. */
function showDifference(simulation, released, heading) {
  const { module } = simulation.panel;
  if (module.glass.kind !== "graphic")
    assert.fail(`${heading}\n\nexpected\n${legible(released)}\nactual\n${legible(simulation.dump())}`);
  const marks = marksOf(module);
  try {
    simulation.assertGlass(released.replace(/\d/g, (level) => marks[level]));
  } catch (error) {
    error.message = `${heading}\n\n${error.message}`;
    throw error;
  }
  assert.fail(heading);
}

export function assertMatches(target, release, program, recorded) {
  const expected = unpack(recorded[target.runtime] ?? recorded.kaluma);
  assert.equal(program.steps.length, expected.length, "the program has changed since it was recorded");
  let step = 0;
  for (const { simulation, code, value, dump } of play(target.create, release, program)) {
    const heading = `Step ${step} differs from release ${release.version}: ${code}`;
    const released = expected[step++];
    if (dump !== released.dump) showDifference(simulation, released.dump, heading);
    assert.equal(value, released.value, heading);
  }
}

/** Declares a test for each chosen program, under a title such as "0.2.0 menu of gfc1602g". */
export function itMatchesTheReleases(target, isChosen) {
  for (const release of releases) {
    for (const program of release.programs.filter(isChosen)) {
      it(`${release.version} ${program.name}`, () => {
        recordings[release.version] ??= readRecording(release.version);
        assertMatches(target, release, program, recordings[release.version][program.name]);
      });
    }
  }
}

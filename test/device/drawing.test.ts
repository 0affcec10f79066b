/** LCM_RUNS multiplies the number of cases, and LCM_SEED chooses other ones. */
import { describeTargets } from "../support/targets";
import { assertDrawsLikePixels } from "./support/drawing-calls";
import { boot, graphicModules, run, source } from "./support/rig";

const ROTATIONS = [0, 90, 180, 270];
const SCALE = Number(process.env.LCM_RUNS ?? 1);
const FIRST_SEED = Number(process.env.LCM_SEED ?? 1);

describeTargets("random drawing against a pixel array", (target) => {
  let seed = FIRST_SEED;
  for (const module of graphicModules) {
    for (const gray of module.glass["levels"] > 2 ? [true, false] : [false]) {
      describe(`${module.name} in ${gray ? "gray" : "black and white"}`, () => {
        let sim;
        before(() => void (sim = boot(target, module.name)));
        // The plain bus is slow to simulate and knows nothing of rotation, and compatible glass differs only in size.
        const thorough = !target.real && !module.basedOn;
        const cases = [
          ...ROTATIONS.map((rotation) => ({ options: { gray, rotation }, numRuns: thorough ? 8 : 2 })),
          ...(target.real && module.basedOn ? [] : [{ options: { gray, rotation: ROTATIONS[seed % 4], plain: true }, numRuns: 1 }]),
        ];
        for (const { options, numRuns } of cases) {
          const settings = { seed: seed++, numRuns: numRuns * SCALE };
          it(source(options), () => {
            // Kaluma cannot take a pin back from PIO without a reset.
            run(sim.restart(), `lcd = driver.connect(${source(options)})`);
            assertDrawsLikePixels(sim, options, settings);
          });
        }
      });
    }
  }
});

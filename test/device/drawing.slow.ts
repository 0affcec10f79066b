import { describeTargets } from "../support/targets";
import { assertDrawsLikePixels } from "./support/drawing-calls";
import { boot, dealt, FIRST_SEED, graphicModules, run, SCALE, source } from "./support/rig";

const ROTATIONS = [0, 90, 180, 270];

describeTargets("random drawing against a pixel array", (target) => {
  let seed = FIRST_SEED;
  for (const module of graphicModules) {
    for (const gray of module.glass["levels"] > 2 ? [true, false] : [false]) {
      describe(`${module.name} in ${gray ? "gray" : "black and white"}`, () => {
        // A parallel bus takes the least time to simulate.
        const bus = "8080" in module.buses ? "8080" : undefined;
        let sim;
        before(() => void (sim = boot(target, module.name, { bus })));
        // The plain bus is slow to simulate and knows nothing of rotation, and compatible glass differs only in size.
        const thorough = !target.real && !module.basedOn;
        const cases = [
          ...(module.basedOn ? dealt(target, ROTATIONS) : ROTATIONS).map((rotation) => ({
            options: { gray, rotation },
            numRuns: thorough ? 4 : 1,
          })),
          ...(module.basedOn && SCALE === 1
            ? []
            : [{ options: { gray, rotation: ROTATIONS[seed % 4], plain: true }, numRuns: 1 }]),
        ];
        for (const { options, numRuns } of cases) {
          const settings = { seed: seed++, numRuns: numRuns * SCALE };
          it(source(options), () => {
            // Kaluma cannot take a pin back from PIO without a reset.
            run(sim.restart(), `lcd = driver.connect(${source({ bus, ...options })})`);
            assertDrawsLikePixels(sim, options, settings);
          });
        }
      });
    }
  }
});

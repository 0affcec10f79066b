import { describeTargets } from "../support/targets";
import { assertDrawsLikePixels, between, call, coordinate, coreCalls, extent, level } from "./support/drawing-calls";
import { connect, FIRST_SEED, run, SCALE, source } from "./support/rig";

function regionCalls(pixels) {
  const { width, height } = pixels;
  const box = [coordinate(width), coordinate(height), extent(width), extent(height)];
  const large = [between(-4, 12), between(-4, 12), between(9, width), between(9, height)];
  const calls = [box, large].flatMap((each) => [
    { weight: 3, arbitrary: call("setClip", ...each) },
    { weight: 3, arbitrary: call("invertRect", ...each) },
    { weight: 5, arbitrary: call("scrollRect", ...each, between(-10, 10), between(-10, 10), level) },
    {
      weight: 1,
      arbitrary: call("scrollRect", ...each, coordinate(width).filter(Number.isFinite), between(0, 0), level),
    },
  ]);
  return [...coreCalls(pixels), ...calls, { weight: 2, arbitrary: call("setClip") }];
}

describeTargets("lcm-regions against a pixel array", (target) => {
  let seed = FIRST_SEED;
  for (const [name, bus] of [
    ["gfg192065b", "spi"],
    ["st7571-128x96", "8080"],
  ]) {
    for (const rotation of [0, 90, 180, 270]) {
      const [options, settings] = [
        { bus, rotation },
        { seed: seed++, numRuns: (target.real ? 1 : 2) * SCALE, calls: regionCalls, reset: "lcd.setClip();" },
      ];
      it(`${name} ${source(options)}`, () => {
        const sim = connect(target, name, options, {}, ["regions"]);
        run(sim, "lcd.use(regions)");
        assertDrawsLikePixels(sim, options, settings);
      });
    }
  }
});

/** The heap estimate, against the firmware's own figures. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PROGRAMS, wholePrograms } from "../../bench/programs";
import { bundleFile } from "../../host/bundler";
import { estimateHeap } from "../../host/sim/estimate";
import { lcm, project, ROOT } from "../bundler/project";
import { describeTargets, firmwares } from "../support/targets";

const EXAMPLES = join(ROOT, "examples");
const examples = readdirSync(EXAMPLES)
  .filter((name) => /(?<!\.test)\.js$/.test(name) && readFileSync(join(EXAMPLES, name), "utf8").includes(".connect("))
  .map((name) => ({ name, file: join(EXAMPLES, name) }));
const programs = [...examples, ...wholePrograms.map(({ name, file }) => ({ name, file: join(PROGRAMS, file) }))];

describeTargets(
  "the heap estimate",
  ({ runtime, create }) => {
    for (const { name, file } of programs) {
      it(`is within 15% for ${name}`, () => {
        const bundle = bundleFile(file, runtime);
        const simulation = create().loadProgram(bundle);
        simulation.run(4000);
        const { peak } = simulation.cost.heap;
        if (runtime === "kaluma") simulation.console.write(Buffer.from(".gc\r"));
        simulation.run(200);
        const estimate = estimateHeap(bundle, { runtime });
        const ratios = [estimate.peak / peak, estimate.used / simulation.cost.heap.used];
        assert.ok(
          ratios.every((ratio) => Math.abs(ratio - 1) <= 0.15),
          `${ratios}`,
        );
      });
    }
  },
  firmwares,
);

for (const runtime of ["kaluma", "espruino"]) {
  describe(`lcm bundle for ${runtime}`, () => {
    const bundle = (source, ...flags) =>
      lcm(project({ "app.js": source }), "bundle", "app.js", "--runtime", runtime, "-o", "out.js", ...flags);

    it("prints the heap of a program with its own I2C pins", async () => {
      const { stdout, stderr } = await bundle('require("gfa1602b").connect({ pins: { SDA: 8, SCL: 9 } }).print("a");');
      assert.match(
        stdout,
        /\nheap: about \d+ of (184312 bytes|12000 blocks) \(\d+%\) at its peak on the .*Pico, and \d+%/,
      );
      assert.equal(stderr, "");
    });

    it("warns near the limit of the board", async () => {
      const source = "var a = new Uint8Array(50000), b = new Uint8Array(50000), c = new Uint8Array(50000);";
      assert.match((await bundle(source)).stderr, /warning: the program nearly fills the heap/);
      assert.equal((await bundle(source, "--board", "pico2")).stderr, "");
    });

    it("marks a trial that was cut short, and gives the same figure each time", async () => {
      const busy = "var all = []; for (var i = 0; i < 1e9; i++) if (i % 10000 == 0) all.push([]);";
      const [first, second] = [await bundle(busy), await bundle(busy)].map(({ stdout }) => /heap: .*/.exec(stdout)[0]);
      assert.match(first, /^heap: at least .*was cut short/);
      assert.equal(second, first);
    });

    it("says where the trial run stopped early", async () => {
      assert.match((await bundle('throw "no sensor";')).stdout, /heap: at least .*ended with no sensor/);
    });
  });
}

// Run with: npx mocha examples/testing/counter.test.js
const assert = require("node:assert/strict");
const { join } = require("node:path");
const { Simulation } = require("gifar-lcm/sim");

for (const runtime of ["kaluma", "espruino"]) {
  describe(`the counter on ${runtime}`, function () {
    this.timeout(30000);

    it("shows 1 and a short bar after a second, and keeps the panel's rules", () => {
      const simulation = new Simulation({ runtime }).loadFile(join(__dirname, "counter.js"));
      simulation.run(1800);

      assert.equal(simulation.error, undefined);
      simulation.assertGlass([
        "..#.....",
        ".##.....",
        "#.#.....",
        "..#.....",
        "..#.....",
        "..#.....",
        "#####...",
        "........",
        "####....",
        "####....",
      ]);
      assert.deepEqual(simulation.violations, []);
    });

    it("is caught when the desk has a wire missing", () => {
      const wiring = { module: "gfg192065b", pins: { CS0: 17, RST: 21, SCK: 18, SDA: 19 } };
      const simulation = new Simulation({ runtime, wiring }).loadFile(join(__dirname, "counter.js"));
      simulation.run(500);

      simulation.assertGlass("off");
      assert.match(simulation.violations[0].message, /CD/);
    });
  });
}

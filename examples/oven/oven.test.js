// Run with: npx mocha examples/oven/oven.test.js
// After a change to a screen, look at the picture that the failure names, and add --update-snapshots.
const assert = require("node:assert/strict");
const { join } = require("node:path");
const { Simulation } = require("gifar-lcm/sim");

const SENSOR = 26;
const HEATER = 2;
const START_MS = 1000;
const HEADER = { width: 128, height: 11 };

for (const runtime of ["kaluma", "espruino"]) {
  describe(`the oven on ${runtime}`, function () {
    this.timeout(120000);
    let sim;
    let knob;
    let button;

    const setCelsius = (celsius) => {
      sim.setInput(SENSOR, celsius / 300);
      sim.wait(400);
    };
    /** A number turns the knob, and a long press goes back. */
    const play = (...moves) => {
      for (const move of moves)
        if (typeof move == "number") knob.turn(move, 20, 200);
        else button.press(move == "back" ? 700 : 100, 300);
    };
    const titleOnTop = () => sim.evaluate("ui.top().title");
    const heatsWithin = (ms) => {
      let heats = false;
      sim.onEdge(HEATER, (level) => (heats = heats || level === 1));
      sim.wait(ms);
      return heats;
    };

    beforeEach(() => {
      sim = new Simulation({ runtime, snapshotDir: join(__dirname, "snapshots") }).loadFile(join(__dirname, "main.ts"));
      knob = sim.encoder(10, 11);
      button = sim.button(12);
      setCelsius(120);
      sim.wait(START_MS);
    });

    afterEach(() => assert.deepEqual([sim.error, sim.violations], [undefined, []]));

    it("shows the temperature and the profile, and heats only below the target", () => {
      sim.assertSnapshot("home-top", { height: 43 });
      sim.assertSnapshot("plot", { y: 55 });
      assert.equal(heatsWithin(1000), false);
      setCelsius(15);
      assert.equal(heatsWithin(1000), true);
    });

    it("raises the alarm over an entry, which then goes on", () => {
      play("select", 2, "select", 1, "select");
      const entry = sim.ascii();
      sim.assertSnapshot("name");
      setCelsius(285);
      assert.equal(titleOnTop(), "ALARM");
      assert.equal(heatsWithin(1000), false);
      play("select");
      assert.equal(sim.ascii(), entry);
    });

    it("keeps its settings through a power cycle, until they are reset", () => {
      const header = sim.ascii(HEADER);
      play("select", 1, "select", 3, "select");
      play(1, "select", 1, ...Array(6).fill("select"), "back");
      const renamed = sim.ascii(HEADER);
      assert.notEqual(renamed, header);
      sim.powerCycle().wait(START_MS);
      assert.deepEqual([sim.ascii(HEADER), sim.evaluate("menu.values.peak")], [renamed, 238]);
      play("select", 4, "select", 1, "select", "back");
      assert.deepEqual([sim.ascii(HEADER), sim.evaluate("menu.values.peak")], [header, 235]);
    });

    it("opens the settings only for the right PIN", () => {
      const rest = Array(4).fill("select");
      play("select", 3, "select", 7, ...rest, "back");
      play("select", 6, ...rest);
      assert.equal(sim.evaluate("ui.top() == home"), true);
      play("select", 7, ...rest);
      assert.equal(sim.evaluate("ui.top() == menu"), true);
    });
  });
}

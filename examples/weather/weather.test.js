// Run with: npx mocha examples/weather/weather.test.js
// After a change to the screen, look at the picture that the failure names, and add --update-snapshots.
const assert = require("node:assert/strict");
const { join } = require("node:path");
const sinon = require("sinon");
const { Simulation } = require("gifar-lcm/sim");
const { addSensors } = require("./devices");

const MILD = { celsius: 21.5, humidity: 48, hectopascals: 1013 };
const READINGS = { y: 14, height: 72 };

for (const runtime of ["kaluma", "espruino"]) {
  describe(`the weather station on ${runtime}`, function () {
    this.timeout(60000);
    let sim;
    let weather;
    let sensors;

    beforeEach(() => {
      sim = new Simulation({ runtime, snapshotDir: join(__dirname, "snapshots") });
      weather = sinon.stub().returns(MILD);
      sensors = addSensors(sim, weather);
      sim.loadFile(join(__dirname, "main.js"));
    });

    afterEach(() => assert.deepEqual([sim.error, sim.violations], [undefined, []]));

    it("shows a mild day in anti-aliased digits, and then frost and falling pressure", () => {
      sim.wait(2000);
      sim.assertSnapshot("mild");
      assert.deepEqual(new Set(sim.ascii({ y: 22, height: 31 })), new Set(".-+#\n"));
      weather.returns({ celsius: -12.3, humidity: 91, hectopascals: 987 });
      sim.wait(5000);
      sim.assertSnapshot("frost");
    });

    it("shows no reading from damaged data or a loose wire, and recovers", () => {
      // The data sheet gives 0x92 as the checksum of 0xbeef.
      const read = sinon.stub(sensors.air, "read").returns("be ef 92 be ef 93");
      sensors.barometer.connected = false;
      sim.wait(2000);
      sim.assertSnapshot("no-sensors", READINGS);

      read.returns("be ef 92 be ef 92");
      sensors.barometer.connected = true;
      sim.wait(5000);
      // That is 85.5 °C and 87 %.
      sim.assertSnapshot("recovered", READINGS);
    });
  });
}

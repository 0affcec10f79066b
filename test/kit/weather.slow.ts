import assert from "node:assert/strict";
import { join } from "node:path";
import { describeTargets, firmwares } from "../support/targets";

const FOLDER = join(__dirname, "../../examples/weather");
const { addSensors } = require(join(FOLDER, "devices.js"));

describeTargets(
  "the weather station",
  (target) =>
    it("shows the snapshots that the fakes do", () => {
      const sim = target.create({ snapshotDir: join(FOLDER, "snapshots"), updateSnapshots: false });
      let weather = { celsius: 21.5, humidity: 48, hectopascals: 1013 };
      addSensors(sim, () => weather);
      sim.loadFile(join(FOLDER, "main.js")).wait(4500);
      sim.assertSnapshot("mild");
      weather = { celsius: -12.3, humidity: 91, hectopascals: 987 };
      sim.wait(5000);
      sim.assertSnapshot("frost");
      for (const device of sim.devices) device.connected = false;
      sim.wait(5000);
      sim.assertSnapshot("no-sensors", { y: 14, height: 72 });
      assert.deepEqual([sim.error, sim.violations], [undefined, []]);
    }),
  firmwares,
);

import assert from "node:assert/strict";
import { describeTargets, fakes } from "../support/targets";
import { assertThrows, boot, connect, run, source } from "./support/rig";
import { distinctSetups, quickOptions, scene } from "./support/scenes";

/** The shortest time from one rising edge to the next, while `code` runs. */
function shortestCycleNs(sim, pin, code) {
  let [last, shortest] = [-Infinity, Infinity];
  sim.onEdge(pin, (level, timeNs) => {
    if (level === 1) [last, shortest] = [timeNs, Math.min(shortest, timeNs - last)];
  });
  run(sim, code);
  return shortest;
}

describeTargets(
  "maxBusHz",
  (target) => {
    for (const { module, name, bus, title, pins } of distinctSetups) {
      const hz = bus === "i2c" ? 40e3 : module.glass.kind === "graphic" ? 500e3 : 100e3;
      it(`holds ${title} to ${hz} Hz`, () => {
        const options = { ...quickOptions({ module, bus }), maxBusHz: hz };
        const sim = connect(target, name, options);
        const clock = ["SCL", "SCK", "CS1", "E", "RW_/WR", "E_/RD", "DB6"].find((symbol) => symbol in pins);
        const { code, assertShown } = scene(module, 1, options);
        const cycleNs = shortestCycleNs(sim, pins[clock], code);
        assert.ok(cycleNs >= 1e9 / hz - 1 && cycleNs < Infinity, `a cycle takes ${cycleNs} ns`);
        assertShown(sim.panel);
        assert.deepEqual(sim.violations, []);
      });
    }

    it("refuses a rate that is no number of hertz", () =>
      assertThrows(boot(target, "gfc1602g"), "driver.connect({ maxBusHz: 400 })", /maxBusHz must be 10000 to/));

    if (target.runtime === "espruino") {
      it("refuses software SPI, which has no rate", () => {
        const options = source({ maxBusHz: 1e5, pins: { CS0: 0, CD: 1, SCK: 4, SDA: 5 } });
        assertThrows(boot(target, "gfg192065b"), `driver.connect(${options})`, /maxBusHz cannot work/);
      });
    }
  },
  fakes,
);

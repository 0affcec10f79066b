import assert from "node:assert/strict";
import { assertThrows } from "../device/support/rig";
import { describeTargets } from "../support/targets";

describeTargets("lcm-board", (target) => {
  function start(code = "", prepare = (sim) => sim) {
    const sim = target.create();
    prepare(sim);
    sim.load(`var io = require("lcm-board"); ${code}`).wait(1500);
    assert.ifError(sim.error);
    return sim;
  }

  it("counts milliseconds from the start", () => {
    const sim = start("var times = [io.now()]; setTimeout(function () { times.push(io.now()); }, 1000);");
    const [first, second] = sim.evaluate("times");
    assert.ok(first >= 0 && first < 50, `${first}`);
    assert.ok(Math.abs(second - 1000) < 50, `${second}`);
  });

  if (target.runtime === "espruino")
    it("counts on from the time of save()", () => {
      const sim = start("setTimeout(function () { save(); }, 1000);");
      sim.wait(5000);
      const time = sim.powerCycle().evaluate("io.now()");
      assert.ok(time >= 1000 && time < 1500, `${time}`);
    });

  it("sets a pin's mode", () => {
    const sim = start(`io.pinMode(0, "output"); digitalWrite(0, 1);
      io.pinMode("GP3", "input_pullup"); io.pinMode("D4", "input_pulldown"); io.pinMode(5, "output"); io.pinMode(5, "input");`);
    sim.setInput(5, 1);
    assert.deepEqual([sim.pin(0), ...sim.evaluate("[digitalRead(3), digitalRead(4), digitalRead(5)]")], [1, 1, 0, 1]);
    assertThrows(sim, "io.pinMode(2, 1)", /mode must be one of input, output/);
    for (const pin of ['"x"', "-1", "99", "undefined"]) assertThrows(sim, `io.pinMode(${pin}, "input")`, /no pin/);
  });

  for (const [sda, scl] of [
    [0, 1],
    [4, 5],
    [26, 27],
  ])
    it(`talks to an I2C device on pins ${sda} and ${scl}`, () => {
      const sim = start(`var bus = io.openI2C({ sda: ${sda}, scl: ${scl} });`, (each) =>
        each.addDevice({ sda, scl, address: 0x48, registers: { 1: 0x12, 2: 0x34, 3: 0 } }),
      );
      sim.evaluate("bus.write(0x48, new Uint8Array([1, 3, 0x56, 9]).subarray(1, 3))");
      assert.deepEqual(sim.evaluate("bus.write(0x48, [1]), bus.read(0x48, 3)"), [0x12, 0x34, 0x56]);
      for (const call of ["write(0x49, [1])", "read(0x49, 1)"])
        assertThrows(sim, `bus.${call}`, /0x49 does not answer/);
    });

  it("shares its bus with a display", () => {
    const sim = start(
      `var bus = io.openI2C({ sda: 4, scl: 5 }), lcd = require("gfa1602b").connect({ i2c: bus.port });
      bus.write(0x48, [1]); lcd.print(bus.read(0x48, 1)[0]);`,
      (each) => each.addDevice({ sda: 4, scl: 5, address: 0x48, registers: { 1: 42 } }),
    );
    sim.assertText(["42", ""]);
  });

  it("refuses a bus that the board lacks", () => {
    const sim = start();
    assertThrows(sim, "io.openI2C()", /needs pins/);
    assertThrows(sim, "io.openI2C({ sda: 5, scl: 4 })", /no I2C unit has SDA on pin 5/);
    assertThrows(sim, "io.openI2C({ sda: 4, scl: 5, baudrate: 0 })", /baudrate must be/);
  });
});

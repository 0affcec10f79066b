import assert from "node:assert/strict";
import { attachI2cDevice, gaps, recordEdges, recordSpi } from "../support/probes";
import { describeTargets } from "../support/targets";
import { MS, WORDS } from "./programs";

const SPI = { sck: 18, mosi: 19 };
const I2C = { scl: 5, sda: 4, address: 0x3e };

describeTargets("the SPI controller", (target) => {
  const words = WORDS[target.runtime];

  for (const [mode, idle, sampleLevel] of [
    [0, 0, 1],
    [1, 0, 0],
    [2, 1, 0],
    [3, 1, 1],
  ]) {
    it(`rests at ${idle} and has its data ready on the edge to ${sampleLevel} in mode ${mode}`, () => {
      const simulation = target.simulate(words.openSpi(1e6, mode));
      const bytes = recordSpi(simulation, { ...SPI, sampleLevel });
      simulation.attach(16).drive(1);
      assert.deepEqual(
        simulation.evaluate(words.spiTransfer("new Uint8Array([0xa5, 0x01, 0x80])")),
        [0xff, 0xff, 0xff],
      );
      assert.deepEqual(bytes, [0xa5, 0x01, 0x80]);
      assert.equal(simulation.pin(SPI.sck), idle);
    });
  }

  it("sends 1728 bytes at 12.5 MHz with no gap, and returns after the last edge", () => {
    const simulation = target.simulate(`${words.openSpi(12.5e6)} ${words.output(2)} var frame = new Uint8Array(1728);`);
    const clock = recordEdges(simulation, SPI.sck);
    const marker = recordEdges(simulation, 2);
    simulation.evaluate(`${words.spiWrite("frame")} digitalWrite(2, 1);`);
    assert.equal(clock.length, 1728 * 16);
    assert.deepEqual([...new Set(gaps(clock))], [40]);
    assert.ok(marker[0].timeNs > clock.at(-1).timeNs);
  });

  it("is cut off by a reset in the middle of a byte", () => {
    const simulation = target.create().load(`${words.openSpi(1e4)} ${words.spiWrite("new Uint8Array(200)")}`);
    const clock = recordEdges(simulation, SPI.sck);
    simulation.run(80);
    const cut = clock.length;
    assert.ok(cut > 16 && cut < 200 * 16);
    simulation.restart();
    assert.equal(clock[cut].level, "z");
    assert.equal(simulation.run(), true);
  });
});

describeTargets("the I2C controller", (target) => {
  const words = WORDS[target.runtime];
  let simulation;
  let log;

  beforeEach(() => {
    simulation = target.create();
    log = attachI2cDevice(simulation, { ...I2C, replies: [0x12, 0xef] });
    simulation.load(words.openI2c(400e3)).run();
  });

  it("writes within the times of fast mode", () => {
    const clock = recordEdges(simulation, I2C.scl);
    simulation.evaluate(words.i2cWrite(I2C.address, [0x40, 0x55]));
    assert.deepEqual(log, ["start", 0x7c, 0x40, 0x55, "stop"]);
    assert.equal(clock.length, 2 * (3 * 9 + 1));
    gaps(clock).forEach((ns, index) =>
      assert.ok(ns >= (clock[index].level ? 600 : 1300), `${ns} ns at level ${clock[index].level}`),
    );
    assert.ok(clock.at(-1).timeNs - clock[0].timeNs < 0.09 * MS);
  });

  it("reads after a repeated start", () => {
    assert.deepEqual(simulation.evaluate(words.i2cReadRegister(I2C.address, 7, 2)), [0x12, 0xef]);
    assert.deepEqual(log, ["start", 0x7c, 7, "start", 0x7d, "stop"]);
  });

  it("throws where nobody acknowledges, frees the bus, and works afterwards", () => {
    assert.throws(() => simulation.evaluate(words.i2cWrite(0x27, [1, 2])), /Device Write Error|I2C I\/O error/);
    simulation.evaluate(words.i2cWrite(I2C.address, [3]));
    assert.deepEqual(log, ["start", "stop", "start", 0x7c, 3, "stop"]);
  });

  it("throws, and does not hang, while another device holds the data line low", () => {
    simulation.attach(I2C.sda).drive(0);
    assert.throws(
      () => simulation.evaluate(words.i2cWrite(I2C.address, [1]), 100),
      /Device Write Error|I2C I\/O error/,
    );
  });
});

import assert from "node:assert/strict";
import { attachI2cDevice, gaps, recordEdges } from "../support/probes";
import { attachSdCard, initialBlock } from "../support/sd-card";
import { describeTargets } from "../support/targets";
import { assertClean, boot, Code, run, source } from "./support/rig";
import { assertWorks, scene } from "./support/scenes";

const SCK = 18;
const MOSI = 19;
const SELECT = 17;
const OTHER_SELECT = 13;
const WIDE = { module: "gfg192065b", pins: { CS0: SELECT, RST: 21, CD: 20, SCK, SDA: MOSI } };
const GRAY = { module: "st7571-128x96", pins: { CS: OTHER_SELECT, RESET: 12, RS: 11, SCLK: SCK, SID: MOSI } };
const I2C = { SDA: 4, SCL: 5 };
const DATA = { DB4: 12, DB5: 13, DB6: 14, DB7: 15 };

/** Each bus is faster than any panel may go, so a display that kept its clock would break the panel's timing. */
const BUSES = {
  kaluma: {
    spi: 'var bus = new (require("spi").SPI)(0, { baudrate: 20e6, mode: 3 });',
    send: "bus.send(new Uint8Array([0xa5, 0x3c]));",
    i2c: 'var bus = new (require("i2c").I2C)(0, { scl: 5, sda: 4, baudrate: 1e6 });',
    write: "bus.write(new Uint8Array([7]), 0x50);",
  },
  espruino: {
    spi: "var bus = SPI1; bus.setup({ sck: D18, mosi: D19, miso: D16, baud: 20e6, mode: 3 });",
    send: "bus.write([0xa5, 0x3c]);",
    i2c: "var bus = I2C1; bus.setup({ scl: D5, sda: D4, bitrate: 1e6 });",
    write: "bus.writeTo(0x50, 7);",
  },
};
const SHARED = new Code("bus");

describeTargets("shared buses", (target) => {
  const { spi, send, i2c, write } = BUSES[target.runtime];

  /** Connects two displays, lets them take turns, and closes the first. */
  function assertBothWork(wiring, setUp = "", more = {}) {
    // A panel whose select floats would hear the other one's start-up, so a desk has pull-ups there.
    const sim = target.create({ wiring });
    for (const pin of [SELECT, OTHER_SELECT].filter((each) =>
      wiring.some(({ pins }) => [pins.CS, pins.CS0].includes(each)),
    ))
      sim.attach(pin).pullUp(true);
    const connections = wiring.map(
      (each, index) => `var lcd${index} = require("${each.module}").connect(${source({ ...each, ...more })});`,
    );
    sim.load(`${setUp} ${connections.join("")}`).run();
    const scenes = (turn) => sim.panels.map(({ module }, index) => scene(module, turn + index, {}, `lcd${index}`));
    for (const turn of [0, 2]) {
      run(
        sim,
        scenes(turn)
          .map(({ code }) => code)
          .join(""),
      );
      scenes(turn).forEach(({ assertShown }, index) => assertShown(sim.panels[index], `display ${index} differs`));
    }
    run(sim, `lcd0.close(); ${scenes(4)[1].code}`);
    scenes(2)[0].assertShown(sim.panels[0]);
    scenes(4)[1].assertShown(sim.panels[1]);
    return sim;
  }

  it("two displays share SPI", () => assertClean(assertBothWork([WIDE, GRAY])));
  it("two displays share SPI and the register pin", () =>
    assertClean(assertBothWork([{ ...GRAY, pins: { ...GRAY.pins, RS: 20 } }, WIDE])));
  it("two displays share an open SPI bus", () => assertClean(assertBothWork([WIDE, GRAY], spi, { spi: SHARED })));

  const backpack = (address) => ({ module: "pcf8574-16x2", pins: I2C, address });
  it("two backpacks share I2C", () => assertClean(assertBothWork([backpack(0x27), backpack(0x26)])));
  it("a gfa1602b and a backpack share an open I2C bus", () =>
    assertClean(assertBothWork([{ module: "gfa1602b", pins: I2C }, backpack(0x27)], i2c, { i2c: SHARED })));

  it("two character modules share RS and the data lines", () => {
    assertClean(
      assertBothWork([
        { module: "gfc1602g", pins: { RS: 2, E: 7, ...DATA } },
        { module: "hd44780-20x4", pins: { RS: 2, E: 6, ...DATA } },
      ]),
    );
  });

  /** The other device's `transfer` must look the same on the wire after each of the display's calls as it did before. */
  function assertLeftAsFound(sim, options, transfer, assertIdle = () => {}) {
    const before = transfer();
    const { code, assertShown } = scene(sim.panel.module);
    for (const step of [
      `lcd = driver.connect(${source(options)})`,
      code,
      "lcd.sleep()",
      "lcd.wake()",
      "lcd.recover()",
      "lcd.close()",
    ]) {
      run(sim, step);
      assertIdle();
      assert.deepEqual(transfer(), before, `the other device's transfer after ${step}`);
    }
    assertShown(sim.panel);
    assertClean(sim);
    return before;
  }

  for (const name of ["gfg192065b", "st7571-128x96"]) {
    const deselected = (sim) => () => assert.equal(sim.pin(SELECT), 1);
    const withPullUp = (sim) => (sim.attach(SELECT).pullUp(true), sim);

    it(`${name} leaves another device's SPI bus as it found it`, () => {
      const sim = withPullUp(boot(target, name));
      run(sim, spi);
      const edges = recordEdges(sim, SCK);
      const transfer = () => {
        const restsAt = sim.pin(SCK);
        edges.length = 0;
        run(sim, send);
        return { restsAt, edges: edges.length, halfCycleNs: Math.min(...gaps(edges)) };
      };
      assert.equal(assertLeftAsFound(sim, { spi: SHARED }, transfer, deselected(sim)).edges, 32);
    });

    if (target.runtime === "kaluma") {
      it(`${name} shares SPI with the built-in SD card driver`, () => {
        const sim = withPullUp(boot(target, name));
        const card = attachSdCard(sim, { cs: OTHER_SELECT });
        run(
          sim,
          `var card = new (require("sdcard").SDCard)(0, { cs: ${OTHER_SELECT} }), block = new Uint8Array(512); card.ioctl(1)`,
        );
        const transfer = () => ({
          block: sim.evaluate("block.fill(0); card.read(5, block); block"),
          clockNs: card.clockNs,
        });
        assert.deepEqual(assertLeftAsFound(sim, { spi: 0 }, transfer, deselected(sim)).block, [...initialBlock(5)]);
      });
    }
  }

  for (const name of ["gfa1602b", "pcf8574-16x2"]) {
    it(`${name} leaves another device's I2C bus as it found it`, () => {
      const sim = boot(target, name);
      const log = attachI2cDevice(sim, { scl: I2C.SCL, sda: I2C.SDA, address: 0x50 });
      run(sim, i2c);
      const edges = recordEdges(sim, I2C.SCL);
      const transfer = () => {
        edges.length = log.length = 0;
        run(sim, write);
        return { heard: [...log], halfCycleNs: Math.min(...gaps(edges)) };
      };
      assert.deepEqual(assertLeftAsFound(sim, { i2c: SHARED }, transfer).heard, ["start", 0xa0, 7, "stop"]);
    });
  }

  it("a closed display leaves its hardware unit free for the program", () => {
    for (const [name, open] of [
      ["gfg192065b", spi],
      ["gfa1602b", i2c],
    ]) {
      const sim = boot(target, name);
      run(sim, `driver.connect().close(); ${open} lcd = driver.connect({ ${open === spi ? "spi" : "i2c"}: bus })`);
      assertWorks(sim);
    }
  });
});

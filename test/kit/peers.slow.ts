/** Unmodified modules of EspruinoDocs, from a clone under LCM_PEERS. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { describeTargets, targets } from "../support/targets";

const DOCS = resolve(process.env.LCM_PEERS ?? ".", "EspruinoDocs");
const peer = (path) => `require(${JSON.stringify(join(DOCS, path))})`;

/** The worked example in section 3.12 of Bosch's BMP280 data sheet, whose result is 25.08 °C and 1006.53 hPa. */
const TRIMMING = [27504, 26435, -1000, 36477, -10685, 3024, 2855, 140, -7, 15500, -14600, 6000];
const registers = { 0x88: new Uint8Array(Int16Array.from(TRIMMING).buffer), 0xf7: "65 5a c0 7e ed 00" };
const READING = 'var data = sensor.getData(), text = data.temp.toFixed(2) + " " + data.pressure.toFixed(2);';

(existsSync(DOCS) ? describe : describe.skip)("modules of EspruinoDocs (set LCM_PEERS)", () => {
  describeTargets(
    "a sensor",
    (target) => {
      it("BME280 shares I2C with a GFA1602B", () => {
        const sim = target.simulate(
          `I2C1.setup({ sda: D4, scl: D5 });
          var lcd = require("gfa1602b").connect({ i2c: I2C1 });
          var sensor = ${peer("devices/BME280.js")}.connect(I2C1);
          ${READING} lcd.print(text);`,
          { devices: { address: 0x76, sda: 4, scl: 5, registers } },
        );
        sim.assertText("25.08 1006.53");
        assert.equal(sim.devices[0].registers[0xf4], 0x27);
        assert.deepEqual(sim.violations, []);
      });

      it("BME280 and MAX31855 share SPI with a GFG192065B", () => {
        const bus = { sck: 18, miso: 16 };
        const sim = target.simulate(
          `SPI1.setup({ sck: D18, mosi: D19, miso: D16, baud: 1000000 });
          digitalWrite([D13, D14], 3);
          var lcd = require("gfg192065b").connect({ spi: SPI1 });
          var sensor = ${peer("devices/BME280.js")}.connectSPI(SPI1, D13);
          ${READING}
          lcd.fillRect(0, 0, ${peer("devices/MAX31855.js")}.connect(SPI1, D14).getTemp().temp / 5, 1);
          lcd.flush();`,
          // 25 °C in table 4 of the MAX31855's data sheet.
          {
            devices: [
              { ...bus, cs: 13, mosi: 19, registers },
              { ...bus, cs: 14, commandBytes: 0, read: () => "01 90 00 00" },
            ],
          },
        );
        sim.assertGlass("#####");
        assert.equal(sim.evaluate("text"), "25.08 1006.53");
        assert.deepEqual(sim.violations, []);
      });
    },
    targets("espruino"),
  );

  const [fake, firmware] = targets("espruino");
  /** The fake's own fonts have other glyphs, so this sets one. */
  const GRAPH = `
    var lcd = require("gfg192065b").connect(), g = lcd.getContext();
    g.setFontCustom(E.toString({ data: [0xf9, 0x35, 0x6c, 0x17, 0xa2], count: 60 }), 32, 4, 5);
    ${peer("modules/graph.js")}.drawLine(g, [1, 30, 8, 22, 15], { axes: true, gridx: 1, gridy: 10, title: "T" });
    g.flip();`;

  it("graph draws labels along its upright axis on the fake", () => {
    const sim = fake.simulate(GRAPH);
    assert.equal(sim.error, undefined);
    assert.match(sim.ascii({ width: 5 }), /#/);
  });

  firmware.describe("graph", () =>
    it("draws the same axes as on the fake", () => fake.simulate(GRAPH).assertGlass(firmware.simulate(GRAPH).ascii())),
  );
});

import assert from "node:assert/strict";
import sinon from "sinon";
import { boards } from "../../boards";
import { describeTargets } from "../support/targets";
import { assertThrows, boot, Code, connect, source } from "./support/rig";
import { assertWorks } from "./support/scenes";

const SPI = { CS0: 17, RST: 21, CD: 20, SCK: 18, SDA: 19 };
const ST7571 = { CS: 17, RESET: 21, RS: 20, SCLK: 18, SID: 19 };
const FOUR_BIT = { RS: 2, E: 7, DB4: 12, DB5: 13, DB6: 14, DB7: 15 };
const without = (pins, symbol) => Object.fromEntries(Object.entries(pins).filter(([key]) => key !== symbol));

/** By module: the options, then what the message must hold: the cause, and the remedy. */
const REFUSED = {
  gfg192065b: [
    [5, /options/, /object/],
    ["spi", /options/, /object/],
    [{ rotaton: 90 }, /rotaton/, /rotation/],
    [{ toString: 1 }, /toString/, /rotation/],
    [{ rotation: 45 }, /rotation/, /0.*90.*180.*270/],
    [{ rotation: 1 }, /rotation/, /90/],
    [{ rotation: NaN }, /rotation/, /90/],
    ...[-0.1, 1.1, NaN, "high", null].map((contrast) => [{ contrast }, /contrast/, /0 to 1/]),
    [{ gray: true }, /gray/, /false/],
    [{ mirrorX: "yes" }, /mirrorX/, /true or false/],
    [{ plain: "no" }, /plain/, /true or false/],
    [{ iconRow: "left" }, /iconRow/, /top or bottom/],
    [{ bus: "8080" }, /bus/, /spi/],
    [{ i2c: 0 }, /i2c/, /spi/],
    [{ spi: "SPI1" }, /spi/i, /bus|object/],
    [{ spi: {} }, /spi/i, /bus|object/],
    [{ module: "gfc1602g" }, /gfc1602g/, /gfg192065b/],
    [{ pins: 17 }, /pins|CS0/],
    [{ pins: {} }, /CS0/, /add/],
    [{ pins: without(SPI, "CD") }, /CD/, /add/],
    [{ pins: { ...SPI, CD: "VDD" } }, /CD/, /GPIO/],
    [{ pins: { ...SPI, MOSI: 3 } }, /MOSI/, /SDA/],
    [{ pins: { ...SPI, 15: 3 } }, /15/, /SDA/],
    [{ pins: { ...SPI, cs0: 3 } }, /CS0/, /twice/, /remove/],
    [{ pins: { ...SPI, CD: 17 } }, /CD/, /CS0/, /17/, /move/],
    [{ pins: { ...SPI, CD: "GP17" } }, /CD/, /CS0/, /move/],
    ...[23, 25, 29, 30, -1, 2.5, NaN, "B6", "", null, true].map((CD) => [{ pins: { ...SPI, CD } }, /CD/, /use|add/]),
    [{ pins: { ...SPI, RST: "GND" } }, /RST/, /VDD/],
    [{ pins: { ...SPI, VLCD: 3 } }, /VLCD/, /remove/],
  ],
  gfg128128da: [
    [{ bus: "i2c" }, /bus/, /spi4.*spi3.*8080.*6800/],
    [{ gray: 0 }, /gray/, /true or false/],
    [{ bus: "8080", spi: 0 }, /spi/, /serial/],
    [{ bus: "8080", pins: ST7571 }, /DB\d|WR/, /add/],
    [{ pins: without(ST7571, "RESET") }, /RESET/, /add/],
    [{ pins: { ...ST7571, DB6: 3 } }, /DB6/, /twice/],
    [{ pins: { ...ST7571, PS: "VDD" } }, /PS/, /GND/],
    [{ pins: { ...ST7571, DB0: 3 } }, /DB0/, /remove/],
  ],
  gfe122032i: [
    [{ contrast: 0.5 }, /contrast/, /rotation/],
    [{ strobe: "rising" }, /strobe/, /high or low/],
  ],
  gfc1602g: [
    [{ rotation: 90 }, /rotation/, /pins/],
    [{ contrast: 0.5 }, /contrast/, /pins/],
    [{ pins: without(FOUR_BIT, "DB5") }, /DB5/, /add/],
    [{ pins: { ...FOUR_BIT, DB0: 8 } }, /DB1/, /add/],
    [{ pins: { ...FOUR_BIT, RW: "VDD" } }, /R\/?W/, /GND/],
  ],
  gfa1602b: [
    [{ supply: 12 }, /supply/, /2.7 to 5.5/],
    [{ contrast: 32 }, /contrast/, /0 to 1/],
    [{ i2c: {} }, /i2c/i, /bus|object/],
    [{ pins: { SDA: 4 } }, /SCL/, /add/],
  ],
  "pcf8574-16x2": [0x4e, -1, 39.5, "0x27"].map((address) => [{ address }, /address/]),
};

describeTargets("connect with a bad option or pin", (target) => {
  for (const [name, cases] of Object.entries(REFUSED)) {
    describe(name, () => {
      const moved = sinon.spy();
      let sim;
      before(() => {
        sim = boot(target, name);
        for (const pin of boards[0].gpio) sim.onEdge(pin, () => moved.called || moved(pin));
      });
      beforeEach(() => {
        if (moved.called) sim.restart().run();
        moved.resetHistory();
      });

      const assertRefused = (values, patterns) => {
        assertThrows(sim, `driver.connect(${values.map(source)})`, ...patterns);
        sim.run();
        sinon.assert.notCalled(moved);
        assert.equal(sim.pendingTimers, 0);
      };

      for (const [options, ...patterns] of cases)
        it(`refuses ${source(options)} before any pin moves`, () => assertRefused([options], patterns));

      it("refuses at once with a ready callback, and refuses one that is no function", () => {
        assertRefused([cases[0][0], new Code("function () {}")], []);
        assertRefused([{}, "ready"], [/ready/, /function/]);
      });

      it("leaves a connected display working", () => {
        const connected = connect(target, name);
        assertThrows(connected, `driver.connect(${source(cases.at(-1)[0])})`);
        assertWorks(connected);
      });
    });
  }
});

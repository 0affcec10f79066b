import assert from "node:assert/strict";
import { describeTargets } from "../../support/targets";
import { reading } from "../desk";
import { open } from "./support";

const READABLE = { "R/W": 3 };
const codes = (text) => [...text].map((character) => character.charCodeAt(0));

function assertStuckFlagThrows(lcd, calls) {
  lcd.sim.inject("stuck-busy");
  assert.equal(lcd.value("lcd.readStatus().busy"), true);
  for (const call of calls) assert.match(lcd.thrown(call), /the busy flag stays set/);
  lcd.sim.inject("plug");
  lcd.run("lcd.waitReady()");
}

describeTargets("lcm-read", (target) => {
  for (const options of [{ bus: "4bit" }, { bus: "8bit" }, ...(target.real ? [] : [{ bus: "4bit", plain: true }])]) {
    it(`reads the GFC1602G with ${JSON.stringify(options)}, and writes afterwards`, () => {
      const lcd = open(target, "gfc1602g", ["read", "controls"], { ...options, pins: READABLE });
      lcd.run(
        "lcd.createChar(5, [1, 2, 4, 8, 16, 21, 10, 31]); lcd.print('Read'); lcd.setCursor(2, 1); lcd.print('me')",
      );
      assert.deepEqual(lcd.value("lcd.readStatus()"), { busy: false, address: 0x44 });
      lcd.run("lcd.showCursor()");
      assert.deepEqual(lcd.value("lcd.readCodes(1, 0, 4)"), codes("ead "));
      assert.deepEqual(lcd.value("lcd.readCodes(2, 1, 2)"), codes("me"));
      assert.deepEqual(lcd.value("lcd.readChar(5)"), [1, 2, 4, 8, 16, 21, 10, 31]);
      lcd.assertState({ cursor: { col: 4, row: 1 } });
      assertStuckFlagThrows(lcd, ["lcd.waitReady()", "lcd.readCodes(0, 0, 1)"]);
      assert.match(lcd.thrown("lcd.readCodes(39, 0, 2)"), /count must be 0 to 1/);
      lcd.run("lcd.print('!')");
      lcd.assertLasting(() => assert.deepEqual(reading(lcd.sim), ["Read", "  me!"]));
      lcd.assertClean();
    });
  }

  for (const options of [{}, { pins: { SCK: 9, SDA: 12 } }, ...(target.real ? [] : [{ mirrorX: true }])]) {
    it(`reads the UC1604 through SDA with ${JSON.stringify(options)}`, () => {
      const lcd = open(target, "gfg192065b", ["read"], options);
      const mirrorX = Boolean(options.mirrorX);
      lcd.run("lcd.drawLine(100, 8, 103, 11); lcd.setPixel(191, 64); lcd.flush()");
      assert.deepEqual(lcd.value("lcd.readStatus()"), {
        on: true,
        mirrorX,
        mirrorY: true,
        wrapAround: true,
        raw: [mirrorX ? 0x78 : 0x38, 0],
      });
      assert.deepEqual(lcd.value("lcd.readBytes(99, 1, 6)"), [0, 1, 2, 4, 8, 0]);
      assert.deepEqual(lcd.value("lcd.readBytes(190, 8, 2)"), [0, 1]);
      assert.equal(lcd.value("(lcd.sleep(), lcd.readStatus().on)"), false);
      lcd.run("lcd.wake(); lcd.fillRect(0, 0, 192, 1); lcd.flush()");
      assert.equal(lcd.glass()[0], "1".repeat(192));
      assert.match(lcd.thrown("lcd.readBytes(0, 9, 1)"), /page must be 0 to 8/);
      lcd.assertClean();
    });
  }

  for (const options of target.real ? [{}] : [{}, { mirrorX: true }]) {
    it(`reads both SBN1661 chips with ${JSON.stringify(options)}`, () => {
      const lcd = open(target, "gfe122032i", ["read"], { ...options, pins: READABLE });
      const status = options.mirrorX ? 0x40 : 0;
      lcd.run("lcd.drawLine(59, 24, 62, 27); lcd.flush()");
      assert.deepEqual(lcd.value("lcd.readStatus()"), {
        on: true,
        mirrorX: Boolean(status),
        busy: false,
        resetting: false,
        raw: [status, status],
      });
      assert.deepEqual(lcd.value("lcd.readBytes(58, 3, 6)"), [0, 1, 2, 4, 8, 0]);
      assert.deepEqual(lcd.value("lcd.readBytes(62, 3, 1)"), [8]);
      assertStuckFlagThrows(lcd, ["lcd.waitReady()", "lcd.readBytes(0, 0, 1)"]);
      lcd.run("lcd.fillRect(0, 0, 122, 1); lcd.flush()");
      assert.equal(lcd.glass()[0], "1".repeat(122));
      lcd.assertClean();
    });
  }

  if (target.real) return;

  it("reads across the gap in a single row", () => {
    const lcd = open(target, "hd44780-16x1", ["read"], { pins: READABLE });
    lcd.run("lcd.print('0123456789abcdef')");
    assert.deepEqual(lcd.value("lcd.readCodes(6, 0, 5)"), codes("6789a"));
    lcd.assertClean();
  });

  it("gives a shared bus its pins back", () => {
    const bus =
      target.runtime === "kaluma"
        ? `new (require("spi").SPI)(0, { sck: 18, mosi: 19, miso: -1, baudrate: 1e6 })`
        : "(SPI1.setup({ sck: 18, mosi: 19, baud: 1e6 }), SPI1)";
    const sim = target.simulate(
      `var spi = ${bus}, lcd = require("gfg192065b").connect({ spi: spi }).use(require("lcm-read")), on = lcd.readStatus().on;`,
    );
    let rises = 0;
    sim.onEdge(18, (level) => (rises += Number(level === 1)));
    assert.equal(sim.evaluate("spi.send(new Uint8Array(2)), on"), true);
    assert.deepEqual([rises, sim.pin(17), sim.violations], [16, 1, []]);
  });

  it("says why it cannot read", () => {
    for (const [module, message] of [
      ["gfc1602g", /needs R\/W on a GPIO pin/],
      ["gfa1602b", /cannot read a gfa1602b/],
      ["gfg128128da", /cannot read/],
      ["pcf8574-16x2", /cannot read/],
    ]) {
      assert.match(target.simulate(`require("${module}").connect().use(require("lcm-read"))`).error.message, message);
    }
    assert.match(
      target.simulate(`require("gfg192065b").connect(function () {}).use(require("lcm-read")).readStatus()`).error
        .message,
      /until the panel is up/,
    );
  });
});

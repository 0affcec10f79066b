import assert from "node:assert/strict";
import { describeTargets, fakes } from "../../support/targets";
import { reading } from "../desk";
import { open } from "./support";

const BOX = "[31, 17, 17, 17, 17, 17, 17, 31]";

describeTargets("lcm-controls on character modules", (target) => {
  for (const module of ["gfc1602g", ...(target.real ? [] : ["gfa1602b", "pcf8574-16x2"])]) {
    describe(module, () => {
      let lcd;
      before(() => (lcd = open(target, module, ["controls"])));
      beforeEach(() =>
        lcd.run(
          "lcd.setAutoscroll(false); lcd.setTextDirection('ltr'); lcd.useHiddenCells(false); lcd.showCursor(false); lcd.setBlink(false); lcd.clear()",
        ),
      );
      afterEach(() => lcd.assertClean());

      it("keeps the cursor at the text's cursor through every call", () => {
        const after = (code, col, row) => {
          lcd.run(code);
          assert.deepEqual(lcd.state().cursor, { col, row }, code);
        };
        after("lcd.setCursor(3, 1); lcd.showCursor()", 3, 1);
        after("lcd.print('ab')", 5, 1);
        after(`lcd.createChar(2, ${BOX})`, 5, 1);
        after("lcd.show(['one', 'two'])", 5, 1);
        after("lcd.setCursor(9, 0)", 9, 0);
        after("lcd.moveCursor(-4)", 5, 0);
        after("lcd.moveCursor(99)", 15, 0);
        after("lcd.home()", 0, 0);
        after("lcd.write(65); lcd.setBlink(); lcd.sleep(); lcd.wake()", 1, 0);
        lcd.assertLasting(() => lcd.assertState({ cursor: { col: 1, row: 0 }, cursorOn: true, blinkOn: true }));
        lcd.run("lcd.showCursor(false)");
        lcd.assertState({ cursorOn: false, blinkOn: true });
        assert.deepEqual(reading(lcd.sim), ["Ane", "two"]);
      });

      it("stays asleep when the cursor changes", () => {
        lcd.run("lcd.sleep(); lcd.showCursor()");
        assert.equal(lcd.sim.dump(), "off\n");
        lcd.run("lcd.wake()");
        lcd.assertState({ on: true, cursorOn: true });
      });

      it("shifts hidden cells into view, both ways round", () => {
        lcd.run(
          "lcd.useHiddenCells(); lcd.print('0123456789abcdefghijABCDEFGHIJklmnopqrstLOST'); lcd.setCursor(38, 1); lcd.print('yz'); lcd.shiftDisplay(10)",
        );
        lcd.assertLasting(() => assert.deepEqual(reading(lcd.sim), ["abcdefghijABCDEF", ""]));
        lcd.run("lcd.shiftDisplay(-12 - 4e6)");
        lcd.assertLasting(() => assert.deepEqual(reading(lcd.sim), ["st0123456789abcd", "yz"]));
        lcd.run("lcd.home()");
        assert.deepEqual(reading(lcd.sim), ["0123456789abcdef", ""]);
      });

      it("undoes the shift in show and in clear", () => {
        lcd.run("lcd.shiftDisplay(5); lcd.show(['just', 'this'])");
        assert.deepEqual(reading(lcd.sim), ["just", "this"]);
        lcd.run("lcd.shiftDisplay(5); lcd.clear(); lcd.print('x')");
        lcd.assertLasting(() => assert.deepEqual(reading(lcd.sim), ["x", ""]));
      });

      it("writes from right to left, clips, and leaves show and createChar alone", () => {
        lcd.run(
          `lcd.setTextDirection("rtl"); lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.show(["", "plain"]); lcd.setCursor(4, 0); lcd.write(0); lcd.print("a°cdef")`,
        );
        lcd.assertLasting(() => {
          assert.deepEqual(reading(lcd.sim), ["dc{df}a¤", "plain"]);
          assert.match(lcd.sim.dump(), /cgram 0: 01 02 03 04 05 06 07 08/);
        });
      });

      it("autoscrolls without end, with the cursor in one place", () => {
        lcd.run("lcd.setAutoscroll(); lcd.showCursor(); lcd.setCursor(15, 0); lcd.print('abc')");
        assert.deepEqual(reading(lcd.sim), ["            abc", ""]);
        lcd.run("lcd.setCursor(18, 0); lcd.print('The quick brown fox jumps over it')");
        lcd.assertLasting(() => {
          assert.deepEqual(reading(lcd.sim), ["x jumps over it", ""]);
          lcd.assertState({ cursor: { col: 15, row: 0 } });
        });
      });

      it("refuses bad values", () => {
        assert.match(lcd.thrown("lcd.shiftDisplay(NaN)"), /cells must be a number, not NaN/);
        assert.match(lcd.thrown("lcd.moveCursor()"), /cells must be a number/);
        assert.match(lcd.thrown("lcd.setTextDirection('up')"), /ltr or rtl, not up/);
        assert.match(
          lcd.thrown("lcd.setContrast(2)"),
          module === "gfa1602b" ? /contrast must be 0 to 1, not 2/ : /potentiometer/,
        );
      });
    });
  }

  describe("the ST7032's own instructions", () => {
    it("sets the contrast, the oscillator, the bias, the booster and the regulator", () => {
      const lcd = open(target, "gfa1602b", ["controls"]);
      lcd.run("lcd.print('Hi'); lcd.setContrast(0.55); lcd.setFrameRate(6)");
      // 2 × 3.3 V × (35 + 36) / 100
      lcd.assertLasting(() =>
        lcd.assertState({ contrast: 35, driveVolts: 4.69, oscillatorCode: 6, bias: 5, instructionTable: 0 }),
      );
      assert.equal(lcd.value("lcd.getContrast()"), 0.55);
      lcd.assertClean();
      lcd.run("lcd.setBias(4); lcd.setBooster(false); lcd.setRegulator(2)");
      lcd.assertLasting(() => lcd.assertState({ bias: 4, boosterOn: false, followerRatioCode: 2, contrast: 35 }));
      assert.deepEqual(reading(lcd.sim), ["Hi", ""]);
      lcd.assertClean("bias", "drive-voltage");
    });

    it("shows icons and double height, and keeps the second row for later", () => {
      const lcd = open(target, "gfa1602b", ["controls"]);
      lcd.run(
        "lcd.showCursor(); lcd.show(['big', 'small']); lcd.setCursor(2, 1); lcd.setDoubleHeight(); lcd.setIcons([1, 0, 0, 0, 1, 0, true])",
      );
      lcd.run(`lcd.show(["BIG", "later"]); lcd.createChar(1, ${BOX}); lcd.setContrast(0.5)`);
      lcd.assertLasting(() => {
        lcd.assertState({
          doubleHeight: true,
          lines: 1,
          iconsOn: true,
          icons: [0b10001, 0b01000, ...Array(14).fill(0)],
          cursor: { col: 2, row: 0 },
        });
        assert.deepEqual(reading(lcd.sim), ["BIG", "BIG"]);
      });
      lcd.run("lcd.setDoubleHeight(false); lcd.setIcons()");
      lcd.assertState({ doubleHeight: false, iconsOn: false, cursor: { col: 2, row: 1 } });
      assert.deepEqual(reading(lcd.sim), ["BIG", "later"]);
      assert.match(lcd.thrown("lcd.setIcons(new Array(81))"), /up to 80 levels/);
      lcd.assertClean();
    });
  });
});

describeTargets(
  "lcm-controls in other company",
  (target) => {
    it("sets the ST7032 up for 5 V before it is ready, and never boosts that supply again", () => {
      const names = [];
      const program = `var lcd = require("gfa1602b").connect(function () {}).use(require("lcm-controls")); lcd.setSupply(5); lcd.setBlink(); lcd.print("5 V");`;
      const sim = target.simulate(program, {
        wiring: { module: "gfa1602b", supply: 5 },
        onInstruction: (instruction) => names.push(instruction),
      });
      sim.evaluate("lcd.recover()");
      const { boosterOn, driveVolts, blinkOn } = sim.panel.report().state;
      assert.deepEqual(
        [boosterOn, driveVolts, blinkOn, reading(sim)[0], sim.violations, sim.warnings],
        [false, 4.5, true, "5 V", [], []],
      );
      const power = names.filter(({ name }) => name.startsWith("Power"));
      assert.ok(power.length && power.every(({ bytes }) => !(bytes[0] & 0b100)));
      assert.throws(() => sim.evaluate("lcd.setBooster(true)"), /booster must stay off/);
    });

    it("places the cursor on glass of one and of four rows, which has no hidden cells", () => {
      for (const [module, col, row] of [
        ["hd44780-16x1", 11, 0],
        ["hd44780-16x4", 2, 3],
        ["hd44780-20x4", 19, 2],
      ]) {
        const lcd = open(target, module, ["controls"]);
        lcd.run(`lcd.showCursor(); lcd.setCursor(${col - 1}, ${row}); lcd.print("${col === 19 ? "xyz" : "x"}")`);
        lcd.assertState({ cursor: { col, row } });
        assert.match(lcd.thrown("lcd.setAutoscroll()"), /no hidden cells/);
        assert.match(lcd.thrown("lcd.setDoubleHeight()"), /no instruction for setDoubleHeight/);
        lcd.assertClean();
      }
    });

    it("writes Unicode from right to left, whichever extra came first", () => {
      for (const extras of [
        ["controls", "unicode"],
        ["unicode", "controls"],
      ]) {
        const lcd = open(target, "gfc1602g", extras);
        lcd.run("lcd.setTextDirection('rtl'); lcd.showCursor(); lcd.setCursor(15, 0); lcd.print('Жaż')");
        assert.equal(reading(lcd.sim, "Жż")[0], "             żaЖ");
        lcd.assertState({ cursor: { col: 12, row: 0 } });
      }
    });

    it("throws after close", () => {
      const lcd = open(target, "gfa1602b", ["controls"]);
      lcd.run("lcd.close()");
      for (const call of [
        "showCursor()",
        "home()",
        "shiftDisplay(1)",
        "setContrast(0.5)",
        "setIcons([1])",
        "setAutoscroll()",
        "setDoubleHeight()",
      ]) {
        assert.match(lcd.thrown(`lcd.${call}`), /closed/, call);
      }
    });
  },
  fakes,
);

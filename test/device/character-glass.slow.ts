/** HD44780 glass of any size, ROM and backpack. Addresses and codes are those of the HD44780's data sheet. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { resolveWiring } from "../../host/common/wiring";
import { glassText } from "../../host/sim/kit/glass/characters";
import { describeTargets } from "../support/targets";
import { assertClean, assertThrows, boot, run } from "./support/rig";

const OTHER_BACKPACK = "D4 D5 D6 D7 E RW RS /BL";
const rowsOf = (sim) => glassText(sim.panel).split("\n");
const codesOf = (sim, row = 0) =>
  sim
    .dump()
    .split("\n")
    .at(row)
    .replace(/( 20)+$/, "");

describeTargets("character glass", (target) => {
  function started(program, desk = {}) {
    const sim = target.create(desk).load(`var lcd = ${program}`);
    sim.run();
    assertClean(sim);
    return sim;
  }

  const sizes = target.real ? ["80x1", "40x2"] : ["1x1", "8x1", "16x1", "80x1", "16x2", "20x2", "40x2", "12x3", "10x4"];
  for (const size of sizes) {
    it(`fills ${size} cells, by name and by options, and again after a brownout`, () => {
      const [cols, rows] = size.split("x").map(Number);
      const lines = Array.from({ length: rows }, (_, row) =>
        Array.from({ length: cols }, (_, col) => String.fromCharCode(33 + ((row * cols + col) % 59))).join(""),
      );
      const named = started(`require("hd44780-${size}").connect(); lcd.show(${JSON.stringify(lines)})`);
      assert.deepEqual(rowsOf(named), lines);
      if (target.real) return;
      const sim = started(`require("pcf8574-16x2").connect({ cols: ${cols}, rows: ${rows} });
        ${JSON.stringify(lines)}.forEach(function (line, row) { lcd.setCursor(0, row); lcd.print(line + "clipped"); })`);
      sim.inject("brownout");
      run(sim, "lcd.recover()");
      assert.deepEqual(rowsOf(sim), lines);
      assert.equal(sim.panel.report().state.lines, rows > 1 || cols === 16 ? 2 : 1);
    });
  }

  it("takes CRLF as LF, and a tab as a space", () => {
    const sim = started(`require("gfc1602g").connect(); lcd.show("Pump\\ton\\r\\nTank 40%\\r\\n")`);
    assert.deepEqual(rowsOf(sim), ["Pump on         ", "Tank 40%        "]);
    run(sim, `lcd.clear(); lcd.print("a\\r\\nb\\tc"); lcd.setCursor(0, 1); lcd.print("a\\nb c")`);
    assert.equal(codesOf(sim, 0), codesOf(sim, 1));
  });

  it("shows the European ROM's characters, and no katakana", () => {
    const sim = started(`require("gfc1602g").connect({ rom: "A02" }); lcd.print("\\\\~ÀÁßÿ°Ж→ｱ\\xDF")`);
    assert.equal(codesOf(sim), "5c 7e c0 c1 df ff b0 82 1a 3f df");
    assert.equal(rowsOf(sim)[0], "\\~ÀÁßÿ°Ж→?ß     ");
    // The top of the backslash, where the Japanese ROM has a yen sign.
    assert.deepEqual([...sim.panel.glass().dots.slice(160, 165)], [1, 0, 0, 0, 0]);
  });

  it("drives a backpack with another order and a light that is on when low", () => {
    const sim = started(`require("pcf8574-20x2").connect({ backpack: "${OTHER_BACKPACK}" });
      lcd.use(require("lcm-backlight")).print("Hi");`);
    assert.deepEqual([codesOf(sim), sim.panel.glass().backlight], ["48 69", true]);
    run(sim, "lcd.setBacklight(false)");
    assert.equal(sim.panel.glass().backlight, false);
  });

  it("encodes degrees, wide kana and combining accents with lcm-unicode", () => {
    const sim = started(`require("gfa1602b").connect().use(require("lcm-unicode"));
      lcd.show("1℃ 2℉\\te\\u0301\\r\\nドア パヴ ト\\u3099。")`);
    assert.equal(codesOf(sim, 0), "31 df 43 20 32 df 46 20 82");
    assert.equal(codesOf(sim, 1), "c4 de b1 20 ca df b3 de 20 c4 de a1");
  });

  if (target.real) return;

  it("counts the cells of such text in boxes and consoles", () => {
    const sim = started(`require("hd44780-8x2").connect();
      lcd.use(require("lcm-text")).use(require("lcm-unicode")).use(require("lcm-console"));
      lcd.textBox(0, 0, 8, 2, "1℃\\tドアドア", { align: "right" })`);
    assert.deepEqual(rowsOf(sim), [" 1°C ﾄﾞｱ", "     ﾄﾞｱ"]);
    run(sim, `lcd.log("ドドドドア")`);
    assert.deepEqual(rowsOf(sim), ["ﾄﾞﾄﾞﾄﾞﾄﾞ", "ｱ       "]);
  });

  it("shifts one long line round all 80 cells, and allocates it custom slots", () => {
    const sim = started(`require("hd44780-80x1").connect().use(require("lcm-controls")).use(require("lcm-unicode"));
      lcd.setCursor(50, 0); lcd.print("Ж"); lcd.setCursor(0, 0); lcd.print("БДЗИЙЛЦЧ"); lcd.shiftDisplay(50)`);
    assert.equal(rowsOf(sim)[0].trimEnd(), "⑦".padEnd(30) + "⑥⑤④③②①⓪?");
  });

  it("writes the bits that the backpack's order names", () => {
    const sim = started(`require("pcf8574-16x2").connect(); lcd.print("Hi");`);
    const wrong = target.create({ wiring: { module: "pcf8574-16x2", backpack: OTHER_BACKPACK } });
    wrong.load(`require("pcf8574-16x2").connect().print("Hi");`).run();
    assert.notEqual(wrong.dump(), sim.dump());
  });

  it("refuses what one controller or backpack cannot be", () => {
    const sim = boot(target, "pcf8574-16x2");
    assertThrows(sim, "driver.connect({ cols: 40, rows: 4 })", /cols must be .* 1 to 20 with 4 rows/);
    assertThrows(sim, "driver.connect({ cols: 20.5 })", /whole number/);
    assertThrows(sim, "driver.connect({ rows: 5 })", /rows must be/);
    assertThrows(sim, `driver.connect({ rom: "B" })`, /rom must be a00 or a02/);
    for (const backpack of ["RS E", "RS RS E BL D4 D5 D6 D7", "RS RW /E BL D4 D5 D6 D7"])
      assertThrows(sim, `driver.connect({ backpack: "${backpack}" })`, /backpack must name/);
  });
});

describe("sizes on the host", () => {
  it("bundles two sizes in one program", () => {
    const { modules } = bundleSource(`require("hd44780-24x2"); require("gifar-lcm/pcf8574-40x2");`, "kaluma");
    assert.deepEqual(modules, ["hd44780-24x2", "pcf8574-40x2"]);
  });

  it("refuses a wiring file that describes no module", () => {
    for (const [fields, message] of [
      [{ module: "hd44780-40x4" }, /up to 80x1, 40x2 or 20x4/],
      [{ module: "gfc1602g", cols: 41 }, /whole numbers/],
      [{ module: "gfc1602g", rows: "__proto__" }, /whole numbers/],
      [{ module: "gfc1602g", rom: 2 }, /A00 or A02/],
      [{ module: "gfc1602g", backpack: OTHER_BACKPACK }, /no option "backpack"/],
      [{ module: "gfa1602b", cols: 8 }, /no option "cols"/],
      [{ module: "pcf8574-16x2", backpack: [] }, /P0 to P7/],
    ])
      assert.throws(() => resolveWiring(fields, "desk.json"), message);
  });
});

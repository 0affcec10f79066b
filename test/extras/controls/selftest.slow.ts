import assert from "node:assert/strict";
import { describeTargets } from "../../support/targets";
import { inked, reading } from "../desk";
import { asDrawn, open, remap } from "./support";

const STEP_MS = 100;
const ATTACH = `lcd.use(require("lcm-selftest"), { stepMs: ${STEP_MS} }); var done = 0`;

function assertText(rows, top, text, full) {
  const cut = rows.slice(top, top + 8).map((row) => row.slice(2, 2 + 18));
  const ink = inked(text);
  assert.deepEqual(
    cut,
    remap(cut, (x, y) => (ink(x, y) ? full : 0)),
  );
}

describeTargets("lcm-selftest", (target) => {
  // The lowest and the highest code, and the one for the sheet's typical voltage.
  for (const [module, lowest, highest, typical] of [
    ["gfa1602b", 0, 63, 32],
    ["gfg192065b", 69, 233, 151],
    ["gfg128128da", 27, 63, 45],
  ]) {
    it(`sweeps the contrast of ${module} within its rating, and goes back`, () => {
      const lcd = open(target, module, [], { first: ATTACH });
      const seen = [];
      lcd.run("lcd.selfTest(function () { done++; })");
      if (module === "gfa1602b") assert.deepEqual(reading(lcd.sim), ["1 0.0 ABCDEFGHI1", "2ABCDEFGHIJKLMN2"]);
      else assertText(lcd.glass(), 11, "0.0", module === "gfg192065b" ? 1 : 3);
      do if (seen.at(-1) !== lcd.state().contrast) seen.push(lcd.state().contrast);
      while (!lcd.sim.run(STEP_MS / 2) && seen.length < 20);
      const sweep = seen.slice(0, 11);
      assert.deepEqual([sweep[0], sweep[5], sweep[10]], [lowest, typical, highest]);
      assert.deepEqual([lcd.state().contrast, lcd.value("done"), lcd.sim.pendingTimers], [typical, 1, 0]);
      lcd.assertClean("drive-voltage");
    });
  }

  if (target.real) return;

  it("dashes row 65 and marks the top in every rotation", () => {
    for (const rotation of [0, 90, 180, 270]) {
      const lcd = open(target, "gfg192065b", ["selftest"], { rotation });
      lcd.run("lcd.showTestPattern()");
      const rows = lcd.glass();
      assert.equal(rows[0], "1".repeat(192));
      assert.match(rows[64], /^1+(00001111){22}/);
      assert.ok(rows.every((row) => row[0] === "1" && row[191] === "1"));
      assertText(asDrawn(rows, rotation), 2, "TOP", 1);
      lcd.assertClean();
    }
  });

  it("shows the four levels from left to right", () => {
    const lcd = open(target, "gfg128128da", ["selftest"]);
    lcd.run("lcd.showTestPattern()");
    assert.match(lcd.glass()[100], /^30{32}1{31}2{31}3{31}03$/);
  });

  it("only draws where a potentiometer sets the contrast", () => {
    const lcd = open(target, "hd44780-20x4", [], { first: ATTACH });
    lcd.run("lcd.selfTest(function () { done++; })");
    assert.deepEqual(
      reading(lcd.sim),
      [1, 2, 3, 4].map((row) => `${row}ABCDEFGHIJKLMNOPQR${row}`),
    );
    assert.deepEqual([lcd.value("done"), lcd.sim.pendingTimers], [1, 0]);
    const graphic = open(target, "gfe122032i", ["controls", "selftest"]);
    graphic.run("lcd.selfTest()");
    assertText(graphic.glass(), 2, "TOP", 1);
  });

  it("stops at close, at the contrast that lcm-controls had set", () => {
    const lcd = open(target, "gfg192065b", ["controls"], { first: ATTACH });
    lcd.run("lcd.setContrast(0.55); lcd.selfTest()");
    lcd.sim.wait(3 * STEP_MS);
    lcd.run("lcd.close()");
    assert.deepEqual([lcd.state().contrast, lcd.sim.pendingTimers], [159, 0]);
  });
});

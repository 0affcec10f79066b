import assert from "node:assert/strict";
import { describeTargets } from "../../support/targets";
import { inked, reading } from "../desk";
import { asDrawn, open, remap } from "./support";

const numbered = (from, to) => Array.from({ length: to - from }, (_, index) => `L${from + index}`);
const logUpTo = (count) => `for (var line = 0; line < ${count}; line++) lcd.log("L" + line)`;

function assertLines(rows, lines, { top = 0, full = 1 } = {}) {
  const ink = inked(lines.join("\n"));
  assert.deepEqual(
    rows,
    remap(rows, (x, y) => (ink(x, y - top) ? full : 0)),
  );
}

describeTargets("lcm-console", (target) => {
  const cases = [
    { module: "gfg192065b", count: 8, startLine: 24, page: 192 },
    { module: "gfe122032i", count: 4, startLine: 24 },
    ...(target.real
      ? []
      : [
          { module: "gfg128128da", count: 16, startLine: 24, page: 256, full: 3 },
          { module: "gfg192065b", rotation: 180, count: 8, startLine: 40, page: 192, top: 1 },
          { module: "gfg192065b", rotation: 90, count: 24 },
          { module: "gfe122032i", rotation: 270, count: 15 },
          { module: "st7571-128x96", count: 12, full: 3 },
        ]),
  ];
  for (const { module, rotation = 0, count, startLine = 0, page, ...style } of cases) {
    it(`scrolls ${module} at ${rotation} degrees ${startLine ? "in hardware" : "by redrawing"}`, () => {
      const lcd = open(target, module, ["console"], { rotation });
      const shown = () => asDrawn(lcd.glass(), rotation);
      lcd.run(`lcd.fillRect(0, 0, 999, 999); ${logUpTo(count + 2)}`);
      const bytes = lcd.bytes(`lcd.log("L${count + 2}")`);
      lcd.assertState({ startLine });
      if (page) assert.ok(bytes <= page + 12, `${bytes} bytes for a line`);
      lcd.assertLasting(() => assertLines(shown(), numbered(3, count + 3), style));
      lcd.run("lcd.clear(); lcd.drawText(0, 0, 'top'); lcd.flush()");
      lcd.assertLasting(() => assertLines(shown(), ["top"], { full: style.full }));
      lcd.assertClean();
    });
  }

  if (target.real) return;

  it("wraps, follows newlines and prints any value", () => {
    const lcd = open(target, "gfe122032i", ["console"]);
    lcd.run(
      "lcd.log('lost\\n1\\n2\\n3\\n4'); lcd.log('Größe: 0123456789abcdefgh\\r\\n'); lcd.log(21.5, undefined, null)",
    );
    assertLines(lcd.glass(), ["Größe: 0123456789abc", "defgh", "", "21.5 undefined null"]);
  });

  it("stays in order under a mirror", () => {
    const lcd = open(target, "gfg192065b", ["console", "controls"]);
    lcd.run(`${logUpTo(11)}; lcd.setMirror(false, true)`);
    assertLines(lcd.glass().reverse(), numbered(3, 11));
    lcd.run("lcd.log('L11')");
    assertLines(lcd.glass().reverse(), numbered(4, 12));
    lcd.run("lcd.setMirror(false, false); lcd.log('L12')");
    lcd.assertLasting(() => assertLines(lcd.glass(), numbered(5, 13)));
    lcd.assertClean();
  });

  it("scrolls a character module", () => {
    const lcd = open(target, "gfc1602g", ["console"]);
    lcd.run("lcd.log('one'); lcd.log('two'); lcd.log('three')");
    assert.deepEqual(reading(lcd.sim), ["two", "three"]);
    lcd.run("lcd.clear(); lcd.log('new')");
    assert.deepEqual(reading(lcd.sim), ["new", ""]);
  });
});

import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { connect, inked, picture, reading } from "./desk";

/** An extra that notes each call of a method in `seen`. */
const wrapper = (method) => `lcd.use({ attach: function (display) {
  var inner = display.${method};
  return { ${method}: function (a, b, c, d, e) { seen.push("${method}"); return inner(a, b, c, d, e); } };
} });`;
const uses = (...names) => names.map((name) => `lcd.use(require("lcm-${name}"));`).join("");

describeTargets("the text pipeline", (target) => {
  const wrappers = ["print", "show", "setCursor", "createChar", "write"].map(wrapper).join("");
  const extras = uses("text", "unicode", "bars", "controls");

  for (const [order, first] of Object.entries({ before: wrappers + extras, after: extras + wrappers })) {
    it(`shows each call once to a wrapper that is attached ${order} the extras`, () => {
      const { sim, run, value } = connect(target, "gfa1602b", [], { first: `var seen = []; ${first}` });
      const seenIn = (code) => (run(`seen = []; ${code}`), value("seen"));
      assert.deepEqual(seenIn('lcd.print("żal\\nb")'), ["print"]);
      assert.deepEqual(reading(sim, "ż"), ["żal", "b"]);
      assert.deepEqual(seenIn('lcd.show(["łąka"])'), ["show"]);
      assert.deepEqual(seenIn('lcd.textBox(0, 1, 4, 1, "ść"); lcd.drawBar(8, 1, 4, 0.3)'), []);
      run('lcd.clear(); lcd.setTextDirection("rtl"); lcd.setCursor(3, 0)');
      assert.deepEqual(seenIn('lcd.print("ża\\nbc")'), ["print"]);
      assert.deepEqual(reading(sim, "ż"), ["  aż", "              cb"]);
    });
  }

  const onDots = [uses("text", "unicode", "fonts"), wrapper("drawText")];
  for (const [order, first] of Object.entries({ before: [...onDots].reverse(), after: onDots })) {
    it(`shows each drawText once to a wrapper that is attached ${order} the extras`, () => {
      const { draw, value } = connect(target, "gfg192065b", [], { first: `var seen = []; ${first.join("")}` });
      const [small, large] = [inked("a\nż"), inked("é\nb", undefined, 2)];
      assert.deepEqual(
        draw('lcd.drawText(0, 0, "a\\nż"); lcd.setFont(null, 2); lcd.drawText(20, 0, "e\u0301\\nb")'),
        picture(192, 65, (x, y) => small(x, y) || large(x - 20, y)),
      );
      assert.deepEqual(value("seen"), ["drawText", "drawText"]);
    });
  }

  // Unicode's default-ignorable characters, at the ends of each range.
  const INVISIBLE = [..."\xad\u200b\u200d\u200f\u202a\u202e\u2060\u206f\ufe00\ufe0f\ufeff\u{e0001}\u{e01ef}"];

  it("gives invisible characters no cell", () => {
    const { sim, run, value } = connect(target, "gfc1602g", ["unicode", "text", "console"]);
    run('lcd.show(["a\u200bb", "♥\ufe0f ok"])');
    assert.deepEqual(reading(sim, "♥"), ["ab", "♥ ok"]);
    run(`lcd.clear(); lcd.print("${INVISIBLE.join("x")}")`);
    assert.deepEqual(reading(sim), ["x".repeat(INVISIBLE.length - 1), ""]);
    run('lcd.log("12345678\u200b90123456")');
    assert.deepEqual(reading(sim), ["1234567890123456", ""]);
    assert.equal(value('lcd.measureText("\ufeffab").width'), 2);
  });

  it("gives invisible characters no pixels", () => {
    const { draw, value } = connect(target, "gfg192065b", ["unicode", "text", "fonts"]);
    const lines = (code) => INVISIBLE.map((each, index) => code(`"a${each}b"`, index * 12)).join(";");
    const expected = picture(192, 65, inked("ab".repeat(INVISIBLE.length)));
    assert.deepEqual(draw(lines((text, x) => `lcd.drawText(${x}, 0, ${text})`)), expected);
    assert.deepEqual(draw(lines((text, x) => `lcd.textBox(${x}, 0, 12, 16, ${text})`)), expected);
    const widths = `[${INVISIBLE.map((each) => `lcd.measureText("1${each}2").width`)}]`;
    for (const font of ["null", '"proportional"'])
      assert.deepEqual(new Set(value(`lcd.setFont(${font}); ${widths}`)), new Set([12]));
  });
});

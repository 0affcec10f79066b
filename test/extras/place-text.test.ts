import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { connect, inked, picture } from "./desk";

/** The glass with texts whose top left corners are given. */
const showing = (...texts) => {
  const inks = texts.map(([left, top, text, scale]) => [left, top, inked(text, undefined, scale)]);
  return picture(192, 65, (x, y) => inks.some(([left, top, ink]) => ink(x - left, y - top)));
};

describeTargets("placeText", (target) => {
  it("places each line by its left end, its centre or its right end", () => {
    const { draw } = connect(target, "gfg192065b", ["text"]);
    assert.deepEqual(draw("lcd.placeText(5.5, 3, 21)"), showing([5, 3, "21"]));
    assert.deepEqual(
      draw('lcd.placeText(96, 32, "abc\\r\\n°", { align: "center", valign: "middle" })'),
      showing([87, 24, "abc"], [93, 32, "°"]),
    );
    assert.deepEqual(
      draw('lcd.placeText(192, 65, "abc", { align: "right", valign: "bottom" })'),
      showing([174, 57, "abc"]),
    );
  });

  it("stands fonts of any size on one baseline, with lcm-fonts alone", () => {
    const { draw } = connect(target, "gfg192065b", ["fonts"], { first: 'var large = require("lcm-font-large")' });
    const place = (x) => `lcd.placeText(${x}, 40, "H", { valign: "baseline" })`;
    assert.deepEqual(draw(`${place(0)}; lcd.setFont(null, 3); ${place(20)}`), showing([0, 33, "H"], [20, 19, "H", 3]));
    const rows = draw(`lcd.setFont(large); ${place(0)}`);
    assert.equal(
      rows.findLastIndex((row) => row.includes("1")),
      39,
    );
  });

  it("turns the text about its anchor", () => {
    const { draw } = connect(target, "gfg192065b", ["text", "fonts"]);
    const ink = inked("abc");
    const axes = { 90: (x, y) => [y, -x], 180: (x, y) => [-x, -y], 270: (x, y) => [-y, x] };
    for (const [rotation, along] of Object.entries(axes)) {
      const expected = picture(192, 65, (x, y) => {
        const [across, down] = along(x - 90, y - 30);
        return ink(across + 18, down + 7);
      });
      const place = 'lcd.placeText(90, 30, "abc", { align: "right", valign: "baseline" })';
      assert.deepEqual(draw(`lcd.setFont(null, 1, ${rotation}); ${place}`), expected, rotation);
    }
  });

  it("takes a level and a background", () => {
    const { draw } = connect(target, "gfg192065b", ["text"]);
    const ink = inked("ab");
    assert.deepEqual(
      draw('lcd.placeText(20, 0, "ab", { align: "right", level: 0, background: 1 })'),
      picture(192, 65, (x, y) => x >= 8 && x < 20 && y < 8 && !ink(x - 8, y)),
    );
  });

  it("names a wrong style, and glass that it cannot serve", () => {
    const { thrown } = connect(target, "gfg192065b", ["text"]);
    assert.match(thrown('lcd.placeText(0, 0, "a", { align: "end" })'), /align must be left, center, right, not end/);
    assert.match(thrown('lcd.placeText(0, 0, "a", { valign: "base" })'), /top, middle, bottom, baseline, not base/);
    assert.match(connect(target, "gfc1602g", ["text"]).thrown('lcd.placeText(0, 0, "a")'), /needs a graphic module/);
  });
});

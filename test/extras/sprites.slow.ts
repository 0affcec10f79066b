import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { connect, corner, picture } from "./desk";

describeTargets("lcm-sprites", (target) => {
  it("leaves the picture under a sprite's holes", () => {
    const { draw } = connect(target, "gfg192065b", ["sprites"]);
    const sprite = 'var sprite = lcd.parseSprite([" #. ", ".-+1", "0"])';
    const glass = draw(`${sprite}; lcd.fillRect(0, 0, 5, 4); lcd.blit(sprite, 0, 0); lcd.blit(sprite, 6, 1)`);
    assert.deepEqual(corner(glass, 10, 4), ["##.##.....", "..###..#..", ".####...##", "#####....."]);
  });

  for (const rotation of [0, 270]) {
    it(`keeps four levels and a transparent value across pages, turned by ${rotation}`, () => {
      const { draw } = connect(target, "gfg128128da", ["sprites"], { options: { rotation } });
      const valueAt = (x, y) => (x + 2 * y) % 5;
      const values = Array.from({ length: 3 * 11 }, (_, at) => valueAt(at % 3, Math.floor(at / 3)));
      const rows = picture(3, 11, valueAt).map((row) => row.replace(/./g, (value) => ".-+# "[value]));
      const levelAt = (x, y) =>
        x >= 4 && x < 7 && y >= 6 && y < 17 && valueAt(x - 4, y - 6) < 4 ? valueAt(x - 4, y - 6) : 2;
      const expected = picture(128, 128, rotation ? (x, y) => levelAt(127 - y, x) : levelAt);
      for (const sprite of [
        `createSprite(3, 11, [${values}], 4)`,
        `createSprite(3, 11, [${values.map((value) => (value < 4 ? value : -1))}])`,
        `parseSprite(${JSON.stringify(rows)})`,
      ]) {
        assert.deepEqual(draw(`lcd.clear(2); lcd.blit(lcd.${sprite}, 4, 6)`), expected, sprite);
      }
    });
  }

  it("packs a wide sprite, and takes only the very value as a hole", () => {
    const { draw } = connect(target, "gfg128128da", ["sprites"]);
    const wide = "var levels = []; for (var n = 0; n < 900; n++) levels.push(n % 7 % 5)";
    const valueAt = (x, y) => (x < 100 && y < 9 ? ((100 * y + x) % 7) % 5 : 4);
    assert.deepEqual(
      draw(`${wide}; lcd.clear(1); lcd.blit(lcd.createSprite(100, 9, levels, 4), 0, 0)`),
      picture(128, 128, (x, y) => (valueAt(x, y) < 4 ? valueAt(x, y) : 1)),
    );
    for (const [transparent, expected] of [
      ["0", "22030"],
      ["null", "00032"],
    ]) {
      const glass = draw(
        `lcd.clear(2); lcd.blit(lcd.createSprite(5, 1, [0, -0, 0.5, 3, ${transparent === "0" ? NaN : null}], ${transparent}), 0, 0)`,
      );
      assert.equal(glass[0].slice(0, 5), expected, transparent);
    }
  });

  it("clamps levels, draws nothing of an empty sprite, and names bad input", () => {
    const { draw, thrown } = connect(target, "gfg192065b", ["sprites"]);
    const glass = draw(
      "lcd.blit(lcd.createSprite(4, 1, [9, NaN, 1.5, -7]), 0, 0); lcd.blit(lcd.parseSprite([]), 0, 0); lcd.blit(lcd.parseSprite(['']), 0, 0)",
    );
    assert.deepEqual(corner(glass, 5, 1), ["#.#.."]);
    assert.match(thrown("lcd.createSprite(2, 2, [1, 1, 1])"), /needs 4 levels/);
    assert.match(thrown("lcd.createSprite(1e9, 2, [])"), /width must be/);
    assert.match(thrown('lcd.parseSprite("##")'), /array of strings/);
    assert.match(thrown('lcd.parseSprite(["##", "#x"])'), /row 1 .* column 1/);
  });
});

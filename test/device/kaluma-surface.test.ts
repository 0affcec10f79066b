/** The edges of the paths that Kaluma's surface chooses between, which random drawing seldom meets. */
import assert from "node:assert/strict";
import { connect, picture } from "../extras/desk";
import { describeTargets, targets } from "../support/targets";

const kaluma = targets("kaluma");

/** Source for a format 1 image whose every byte is `(7 × index) % 251`, and its level at a pixel. */
function patterned(width, height, levels) {
  const planes = levels / 2;
  const bytes = Array.from({ length: width * Math.ceil(height / 8) * planes }, (_, index) => (7 * index) % 251);
  const bit = (x, y, plane) => (bytes[((y >> 3) * width + x) * planes + plane] >> (y & 7)) & 1;
  return {
    source: JSON.stringify({ format: 1, width, height, levels, data: Buffer.from(bytes).toString("base64") }),
    levelAt: (x, y) => (planes > 1 ? 2 * bit(x, y, 0) + bit(x, y, 1) : bit(x, y, 0)),
  };
}

describeTargets(
  "Kaluma's surface",
  (target) => {
    it("draws images as wide as the glass at any height and row, also under a clip rectangle", () => {
      const { draw, run } = connect(target, "gfg192065b", ["regions"]);
      for (const [height, top, clipTop] of [
        [65, 0, 0],
        [64, 0, 0],
        [16, 24, 0],
        [13, 8, 0],
        [16, 56, 0],
        [16, -8, 0],
        [16, 24, 27],
      ]) {
        const { source, levelAt } = patterned(192, height, 2);
        const inside = (y) => y >= Math.max(top, clipTop) && y < top + height;
        assert.deepEqual(
          draw(`lcd.clear(1); lcd.flush(); lcd.setClip(0, ${clipTop}, 192, 65); lcd.blit(${source}, 0, ${top})`),
          picture(192, 65, (x, y) => (inside(y) ? levelAt(x, y - top) : 1)),
          `${height} rows at ${top}`,
        );
        run("lcd.setClip()");
      }
    });

    it("draws an image whose pages have more bits than the firmware's coordinates count", () => {
      const { source, levelAt } = patterned(2100, 9, 4);
      const { draw } = connect(target, "gfg128128da", [], { options: { rotation: 180 } });
      const expected = picture(128, 128, (x, y) => (y > 115 && y < 125 ? levelAt(2107 - x - 20, 124 - y) : 0));
      assert.deepEqual(draw(`lcd.blit(${source}, -1960, 3)`), expected);
    });

    it("takes levels that are fractions, out of range, no numbers or missing", () => {
      const { draw } = connect(target, "gfg128128da", []);
      const glass = draw(`var levels = [1.9, 2.5, 256, 4294967296, Infinity, -1, NaN, "2"]; levels[9] = 1;
        lcd.clear(1); lcd.blit(lcd.createImage(10, 1, levels), 0, 0)`);
      assert.equal(glass[0].slice(0, 10), "1233300201");
    });

    it("sends neighbouring pages as one run, and the whole frame after many single pixels", () => {
      const { bytes, run } = connect(target, "gfg192065b", []);
      const ADDRESS = 3;
      run("lcd.flush()");
      assert.equal(bytes("lcd.fillRect(9, 11, 32, 32); lcd.flush()"), ADDRESS + 5 * 192);
      assert.equal(bytes("for (var x = 0; x < 3; x++) lcd.setPixel(x, 0); lcd.flush()"), ADDRESS + 3);
      assert.equal(bytes("for (var x = 0; x < 30; x++) lcd.setPixel(x, 1); lcd.flush()"), 2 * ADDRESS + 9 * 192);
      assert.equal(bytes("lcd.setPixel(0, 2); lcd.flush()"), ADDRESS + 1);
    });
  },
  kaluma,
);

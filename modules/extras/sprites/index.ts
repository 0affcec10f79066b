/** Images with holes, for `blit`. */
import { fail, graphicCore, within } from "../../extension";
import type { GraphicDisplay, Image } from "../../types/display";
import type { SpriteMethods } from "../../types/lcm-sprites";

/** Each set of four stands for the levels 0 to 3. */
const MARKS = ".-+#0123";
/** Of a side: far more than any panel has. */
const LARGEST_IMAGE = 2048;
const HOLE = -1;
/** For a hole and each level: its bit of the mask, of the high plane and of the low plane, a byte apart. */
const BITS = [0, 0x10000, 0x10001, 0x10100, 0x10101];

/** `levelAt` gives a whole level that the display has, or `HOLE`. */
const pack = (width: number, height: number, levels: number, levelAt: (x: number, y: number) => number): Image => {
  const planes = levels / 2;
  const size = width * ((height + 7) >> 3);
  const data = new Uint8Array(size * planes);
  const mask = new Uint8Array(size);
  for (let at = 0; at < size; at++) {
    const x = at % width;
    const top = ((at - x) / width) * 8;
    let bits = 0;
    for (let y = Math.min(top + 8, height); y-- > top;) bits = (bits << 1) | BITS[levelAt(x, y) + 1];
    mask[at] = bits >> 16;
    data[at * planes] = bits >> 8;
    data[at * planes + planes - 1] = bits;
  }
  return { format: 1, width, height, levels, data, mask };
};

export const name = "lcm-sprites";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): SpriteMethods => {
  graphicCore(display, "lcm-sprites");
  const full = display.levels - 1;
  return {
    createSprite: (width, height, levels, transparent) => {
      width = within("width", width, LARGEST_IMAGE);
      height = within("height", height, LARGEST_IMAGE);
      if (!levels || !(levels.length >= width * height)) fail("createSprite needs " + width * height + " levels");
      if (transparent === undefined) transparent = HOLE;
      return pack(width, height, display.levels, (x, y) => {
        const level = levels[y * width + x];
        return level === transparent ? HOLE : level >= full ? full : level >= 1 ? level | 0 : 0;
      });
    },
    parseSprite: (rows) => {
      if (!Array.isArray(rows) || rows.some((row) => typeof row != "string"))
        fail("parseSprite takes an array of strings");
      const width = within(
        "width",
        rows.reduce((widest, row) => Math.max(widest, row.length), 0),
        LARGEST_IMAGE,
      );
      return pack(width, within("height", rows.length, LARGEST_IMAGE), display.levels, (x, y) => {
        const mark = rows[y][x];
        if (!mark || mark == " ") return HOLE;
        const index = MARKS.indexOf(mark);
        if (index < 0) fail("row " + y + " of the sprite has a bad mark in column " + x + ": use a space or " + MARKS);
        // Without grays, light gray is background and dark gray is driven, while a digit is a level.
        return Math.min(full < 2 && index < 4 ? index >> 1 : index & 3, full);
      });
    },
  };
};

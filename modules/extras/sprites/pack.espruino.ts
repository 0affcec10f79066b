import type { GraphicCore } from "../../extension";
import type { Image } from "../../types/display";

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

export const packSprite = (
  core: GraphicCore,
  width: number,
  height: number,
  levels: ArrayLike<number>,
  transparent: number,
): Pick<Image, "data" | "mask"> => {
  const full = core.user!.levels - 1;
  return pack(width, height, full + 1, (x, y) => {
    const level = levels[y * width + x];
    return level === transparent ? HOLE : level >= full ? full : level >= 1 ? level | 0 : 0;
  });
};

export const markLevels = (text: string, marks: string, levels: readonly number[]): ArrayLike<number> =>
  text.split("").map((mark) => levels[marks.indexOf(mark)]);

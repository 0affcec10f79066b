/** What docs/api.md says each drawing call does, on a plain array with one level for each pixel. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

const CELL = { width: 6, height: 8 };
const MARKS = { 2: ".#", 4: ".-+#" };
const { abs, floor, max, min } = Math;

const GLYPHS = new Map(
  readFileSync(join(__dirname, "../../../modules/fonts/glyphs.txt"), "utf8")
    .split("\n")
    .filter((line) => /^[0-9A-F]{4} /.test(line))
    .map((line) => [parseInt(line, 16), line.split(" ").slice(1, 1 + CELL.height)]),
);

function glyph(character) {
  const code = character.codePointAt(0);
  return GLYPHS.get((code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code <= 0xff) ? code : 0x3f);
}

/** An image is `{ width, height, levels, pixels, opaque? }`, row by row. This gives its image module. */
export function imageModule({ width, height, levels, pixels, opaque = undefined }) {
  const pages = (values, bits) => {
    const bytes = [];
    for (let top = 0; top < height; top += 8) {
      for (let x = 0; x < width; x++) {
        for (const bit of bits) {
          let byte = 0;
          for (let y = top; y < min(height, top + 8); y++) byte |= ((values[y * width + x] >> bit) & 1) << (y - top);
          bytes.push(byte);
        }
      }
    }
    return Buffer.from(bytes).toString("base64");
  };
  return {
    format: 1,
    width,
    height,
    levels,
    data: pages(pixels, levels === 4 ? [1, 0] : [0]),
    ...(opaque && { mask: pages(opaque, [0]) }),
  };
}

export class Pixels {
  width;
  height;
  levels;
  dots;
  /** Left, top, right and bottom; the last two lie outside. */
  clip;

  constructor(width, height, levels) {
    Object.assign(this, { width, height, levels, dots: new Uint8Array(width * height), clip: [0, 0, width, height] });
  }

  /** The picture of a display that `connect` gave these options. */
  static of({ glass }, { rotation = 0, gray = true } = {}) {
    const size = rotation % 180 ? [glass.height, glass.width] : [glass.width, glass.height];
    return new Pixels(size[0], size[1], gray ? glass.levels : 2);
  }

  level(value, fallback = this.levels - 1) {
    return Number.isNaN(Number(value)) ? fallback : max(0, min(this.levels - 1, floor(value)));
  }

  put(x, y, level) {
    const [left, top, right, bottom] = this.clip;
    if (x >= left && x < right && y >= top && y < bottom) this.dots[y * this.width + x] = level;
  }

  /** The part of a rectangle that lies inside `bounds`. */
  cut(x, y, width, height, bounds = this.clip) {
    return [
      max(bounds[0], floor(x)),
      max(bounds[1], floor(y)),
      min(bounds[2], floor(x) + floor(width)),
      min(bounds[3], floor(y) + floor(height)),
    ];
  }

  /** Gives each pixel of a rectangle the level that `paint` returns. */
  each(x, y, width, height, paint) {
    const [left, top, right, bottom] = this.cut(x, y, width, height);
    for (let row = top; row < bottom; row++)
      for (let col = left; col < right; col++) this.put(col, row, paint(col, row));
  }

  clear(level?) {
    this.fillRect(0, 0, this.width, this.height, this.level(level, 0));
  }

  setPixel(x, y, level?) {
    this.put(floor(x), floor(y), this.level(level));
  }

  getPixel(x, y) {
    return x >= 0 && x < this.width && y >= 0 && y < this.height ? this.dots[floor(y) * this.width + floor(x)] : 0;
  }

  fillRect(x, y, width, height, level?) {
    const paint = this.level(level);
    this.each(x, y, width, height, () => paint);
  }

  drawLine(x0, y0, x1, y1, level?) {
    const ends = [[x0, y0].map(floor), [x1, y1].map(floor)];
    if (ends.flat().some(Number.isNaN)) return;
    const along = abs(ends[1][1] - ends[0][1]) > abs(ends[1][0] - ends[0][0]) ? 1 : 0;
    const [start, end] = ends.sort((a, b) => a[along] - b[along]);
    const run = BigInt(end[along] - start[along]);
    const rise = end[1 - along] - start[1 - along];
    for (let at = max(0, start[along]); at <= min(end[along], max(this.width, this.height)); at++) {
      const exact = BigInt(at - start[along]) * BigInt(abs(rise));
      const steps = run ? Number(exact / run) + Number(2n * (exact % run) > run) : 0;
      const across = start[1 - along] + Math.sign(rise) * steps;
      this.put(along ? across : at, along ? at : across, this.level(level));
    }
  }

  drawText(x, y, text, level?, background?) {
    const [ink, paper] = [this.level(level), this.level(background, -1)];
    String(text)
      .replaceAll("\r", "")
      .split("\n")
      .forEach((line, row) =>
        [...line].forEach((character, col) => {
          const [left, top] = [floor(x) + col * CELL.width, floor(y) + row * CELL.height];
          const rows = glyph(character);
          this.each(left, top, CELL.width, CELL.height, (at, down) =>
            rows[down - top][at - left] === "#" ? ink : paper < 0 ? this.getPixel(at, down) : paper,
          );
        }),
      );
  }

  blit(image, x, y, mode = "copy") {
    this.each(x, y, image.width, image.height, (col, row) => {
      const index = (row - floor(y)) * image.width + col - floor(x);
      const own = image.pixels[index];
      const level = image.levels === this.levels ? own : image.levels === 2 ? own * 3 : own >> 1;
      const below = this.getPixel(col, row);
      if (image.opaque?.[index] === 0) return below;
      return { copy: level, over: level || below, xor: level ^ below }[mode];
    });
  }

  setClip(...box) {
    const whole = [0, 0, this.width, this.height];
    this.clip = box.length ? this.cut(box[0], box[1], box[2], box[3], whole) : whole;
  }

  invertRect(x, y, width, height) {
    this.each(x, y, width, height, (col, row) => this.levels - 1 - this.getPixel(col, row));
  }

  scrollRect(x, y, width, height, dx, dy, level?) {
    const [left, top, right, bottom] = this.cut(x, y, width, height);
    const before = this.dots.slice();
    this.each(x, y, width, height, (col, row) => {
      const [fromX, fromY] = [col - floor(dx), row - floor(dy)];
      return fromX >= left && fromX < right && fromY >= top && fromY < bottom
        ? before[fromY * this.width + fromX]
        : this.level(level, 0);
    });
  }

  /** The upright glass as `Simulation.ascii` draws it, with the picture turned clockwise and then mirrored. */
  ascii({ rotation = 0, mirrorX = false, mirrorY = false } = {}) {
    const [width, height] = rotation % 180 ? [this.height, this.width] : [this.width, this.height];
    const source = {
      0: (x, y) => y * this.width + x,
      90: (x, y) => (width - 1 - x) * this.width + y,
      180: (x, y) => (height - 1 - y) * this.width + width - 1 - x,
      270: (x, y) => x * this.width + height - 1 - y,
    }[rotation];
    const marks = MARKS[this.levels];
    let art = "";
    for (let y = 0; y < height; y++) {
      if (y) art += "\n";
      for (let x = 0; x < width; x++)
        art += marks[this.dots[source(mirrorX ? width - 1 - x : x, mirrorY ? height - 1 - y : y)]];
    }
    return art;
  }
}

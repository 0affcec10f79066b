/** Text and bitmaps in Kaluma's graphics contexts. */
import { decodeBase64 } from "../bytes";
import type { Value } from "../js/code";
import { int16, option, uint16, uint8, wholeBuffer } from "./arguments";
import type { Canvas } from "./canvas";
import { FIRST_GLYPH, FONTS } from "../fonts";

const CELL = { columns: 5, width: 6, height: 8 } as const;
const NEWLINE = 10;
const RETURN = 13;
/** The fields of an entry in a font's `glyphs`. */
const Glyph = { WIDTH: 0, HEIGHT: 1, ADVANCE: 2, SIZE: 3 } as const;

/** The engine's own form of a string: UTF-8, but with each surrogate encoded alone. It ends at a NUL. */
function textBytes(text: string): number[] {
  return text
    .split("\0")[0]
    .split("")
    .flatMap((unit) => {
      const code = unit.charCodeAt(0);
      if (code < 0x80) return [code];
      return code < 0x800
        ? [0xc0 | (code >> 6), 0x80 | (code & 0x3f)]
        : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)];
    });
}

/** Rows of bits, the highest on the left, each row starting a new byte. */
function eachSetBit(
  bits: Uint8Array,
  start: number,
  width: number,
  height: number,
  visit: (column: number, row: number) => void,
): void {
  const stride = Math.max(1, (width + 7) >> 3);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (bits[(start + row * stride + (column >> 3)) & 0xffff] & (0x80 >> (column & 7))) visit(column, row);
    }
  }
}

/** Kaluma has one custom font for all contexts. */
export class CustomFont {
  private metrics = { first: 0, width: 0, height: 0, advanceX: 0, advanceY: 0 };
  private bitmap: Uint8Array = new Uint8Array();
  /** A font without this table keeps that of the font before it. */
  private glyphs?: Uint8Array;

  set(font: Value): void {
    for (const name of Object.keys(this.metrics)) Object.assign(this.metrics, { [name]: uint8(option(font, name, 0)) });
    if (!(font.bitmap instanceof Uint8Array)) throw new TypeError("font.bitmap must be Uint8Array.");
    this.bitmap = wholeBuffer(font.bitmap);
    if (font.glyphs instanceof Uint8Array) this.glyphs = wholeBuffer(font.glyphs);
  }

  /** At a soft reset the firmware frees the table, and goes on reading it. */
  freeGlyphs(): void {
    this.glyphs &&= new Uint8Array();
  }

  drawText(canvas: Canvas, left: number, top: number, text: string): void {
    const [scaleX, scaleY] = canvas.fontScale;
    this.layOut(
      canvas,
      textBytes(text).filter((code) => code !== RETURN),
      (code, x, y) => {
        const dot = (column: number, row: number): void =>
          canvas.dot(
            int16(left + x * scaleX),
            int16(top + y * scaleY),
            column,
            row,
            canvas.fontScale,
            canvas.fontColor,
          );
        const { first, width, height } = this.metrics;
        if (canvas.usesCustomFont)
          return eachSetBit(this.bitmap, ((code - first) & 0xffff) * ((width + 7) >> 3) * height, width, height, dot);
        eachSetBit(FONTS["6x8"].rows, (code - FIRST_GLYPH) * CELL.height, 8, CELL.height, (bit, row) =>
          dot(bit - (8 - CELL.columns), row),
        );
      },
    );
  }

  measureText(canvas: Canvas, text: string): { width: number; height: number } {
    let width = 0;
    let height = 0;
    this.layOut(canvas, textBytes(text), (code, x, y) => {
      width = Math.max(
        width,
        x + (canvas.usesCustomFont ? this.field(code, Glyph.WIDTH, this.metrics.width) : CELL.width),
      );
      height = Math.max(
        height,
        y + (canvas.usesCustomFont ? this.field(code, Glyph.HEIGHT, this.metrics.height) : CELL.height),
      );
    });
    return { width: width * canvas.fontScale[0], height: height * canvas.fontScale[1] };
  }

  private field(code: number, field: number, fixed: number): number {
    return this.glyphs ? (this.glyphs[(code - this.metrics.first) * Glyph.SIZE + field] ?? 0) : fixed;
  }

  private layOut(
    { usesCustomFont }: Canvas,
    codes: number[],
    place: (code: number, x: number, y: number) => void,
  ): void {
    let x = 0;
    let y = 0;
    for (const code of codes) {
      if (code === NEWLINE) {
        x = 0;
        y += usesCustomFont ? this.metrics.advanceY : CELL.height;
      } else {
        place(code, x, y);
        x += usesCustomFont ? this.field(code, Glyph.ADVANCE, this.metrics.advanceX) : CELL.width;
      }
    }
  }
}

export function drawBitmap(canvas: Canvas, x: number, y: number, bitmap: Value, options: Value): void {
  const { data } = bitmap;
  if (typeof data !== "string" && !(data instanceof Uint8Array))
    throw new TypeError("bitmap.data must be Uint8Array or string.");
  const bytes = typeof data === "string" ? decodeBase64(data) : wholeBuffer(data);
  const [width, height] = ["width", "height"].map((name) => int16(uint16(option(bitmap, name, 0))));
  const scale = ["scaleX", "scaleY"].map((name) => uint8(option(options, name, 1)));
  if (x >= canvas.width || y >= canvas.height || x + width * scale[0] <= 0 || y + height * scale[1] <= 0) return;
  // A flipped bitmap lands one pixel further on, and a scale is a signed byte.
  const dot = (column: number, row: number, color: number): void =>
    canvas.dot(
      x,
      y,
      options?.flipX === true ? width - column : column,
      options?.flipY === true ? height - row : row,
      scale.map((factor) => (factor << 24) >> 24),
      color,
    );
  const bpp = option(bitmap, "bpp", 1);
  const ink = uint16(option(options, "color", 1));
  if (bpp === 1) eachSetBit(bytes, 0, width, height, (column, row) => dot(column, row, ink));
  for (let index = 0; bpp === 16 && index < width * height; index++) {
    const color = (bytes[2 * index] << 8) | bytes[2 * index + 1];
    if (color !== options?.transparent) dot(index % width, Math.floor(index / width), color);
  }
}

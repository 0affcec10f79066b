/** Text and images in Espruino's `Graphics`. */
import { FIRST_GLYPH, FONTS } from "../fonts";
import type { Value } from "../js/code";
import { type Canvas, type Point, ROTATIONS } from "./canvas";
import { flatten, isPlain, isString, toInteger } from "./values";

/** The `font` field has the kind in its top bits, and a scale, or two of six bits each, in the rest. */
export const FontKind = { "4x6": 1 << 13, "6x8": 2 << 13, custom: 4 << 13 } as const;
export const CUSTOM_FONT = "\xfffont";
export const SCALE = { MASK: 0x1fff, BOTH: 1 << 12, BITS: 6 } as const;
/** The `alignment` field has the text's quarter turns above its two axes. */
export const TURNS_SHIFT = 4;

const TRANSPARENT_FLAG = 0x80;

interface Face {
  readonly height: number;
  width(code: number): number;
  inked(code: number, x: number, y: number): boolean;
  /** Whether a solid background leaves out a column. */
  bare?(code: number, x: number): boolean;
}

function faceOf({ state, object }: Canvas): Face {
  if (state.font & FontKind.custom) {
    const { bits, first, widths, height } = object[CUSTOM_FONT];
    const width = (code: number): number => (typeof widths === "number" ? widths : (widths[code - first] ?? 0));
    const columnsBefore = (code: number): number =>
      typeof widths === "number"
        ? widths * (code - first)
        : widths.slice(0, code - first).reduce((sum: number, each: number) => sum + each, 0);
    return {
      height,
      width,
      inked(code, x, y) {
        const bit = (columnsBefore(code) + x) * height + y;
        return code >= first && Boolean(bits[bit >> 3] & (0x80 >> (bit & 7)));
      },
    };
  }
  const { width, height, rows } = FONTS[state.font & FontKind["6x8"] ? "6x8" : "4x6"];
  const start = (code: number): number => (code - FIRST_GLYPH) * height;
  return {
    height,
    width: () => width,
    inked: (code, x, y) => Boolean((rows[start(code) + y] << 1) & (1 << (width - 1 - x))),
    bare: (code, x) => width === FONTS["4x6"].width && x === width - 1 && rows[start(code)] === undefined,
  };
}

function scaleOf({ state: { font } }: Canvas): [x: number, y: number] {
  const mask = (1 << SCALE.BITS) - 1;
  return font & SCALE.BOTH ? [font & mask, (font >> SCALE.BITS) & mask] : [font & SCALE.MASK, font & SCALE.MASK];
}

export function fontHeight(canvas: Canvas): number {
  return faceOf(canvas).height * scaleOf(canvas)[1];
}

export function stringWidth(canvas: Canvas, text: string): number {
  const face = faceOf(canvas);
  return (
    Math.max(...text.split("\n").map((line) => flatten(line).reduce((sum, code) => sum + face.width(code), 0))) *
    scaleOf(canvas)[0]
  );
}

/** Espruino turns the whole canvas meanwhile, and moves the point as if the canvas had been upright. */
export function drawString(canvas: Canvas, text: string, x: number, y: number, solid: boolean): void {
  const { flags, alignment, width, height } = canvas.state;
  const turns = (alignment >> TURNS_SHIFT) & 3;
  const [fromRight, fromBottom] = [width - 1 - x, height - 1 - y];
  const points: Point[] = [
    [x, y],
    [y, fromRight],
    [fromRight, fromBottom],
    [fromBottom, x],
  ];
  canvas.state.flags ^= ROTATIONS[turns];
  drawLines(canvas, text, ...points[turns], solid);
  canvas.state.flags = flags;
}

function drawLines(canvas: Canvas, text: string, atX: number, atY: number, solid: boolean): void {
  const { alignment, color, background } = canvas.state;
  const face = faceOf(canvas);
  const [scaleX, scaleY] = scaleOf(canvas);
  // Two bits for each axis: 3 is the start, 0 the middle and 1 the end.
  const inset = (size: number, bits: number): number =>
    (bits & 3) < 2 ? Math.trunc((size * ((bits & 3) + 1)) / 2) : 0;
  const lines = text.split("\n");
  let top = atY - inset(lines.length * fontHeight(canvas), alignment >> 2);
  for (const line of lines) {
    let left = atX - inset(stringWidth(canvas, line), alignment);
    for (const code of flatten(line)) {
      // Espruino leaves out a character that starts in the last column.
      const shows = left < canvas.lastColumn;
      for (let x = 0; x < face.width(code); x++, left += scaleX) {
        for (let y = 0, row = top; shows && y < face.height; y++, row += scaleY) {
          const inked = face.inked(code, x, y);
          if (inked || (solid && !face.bare?.(code, x)))
            canvas.fillRect(left, row, left + scaleX - 1, row + scaleY - 1, inked ? color : background);
        }
      }
    }
    top += fontHeight(canvas);
  }
}

/** An image object, or a string that starts with its width, height and bits per pixel. */
function readImage(image: Value): { width: number; height: number; bpp: number; transparent?: number; bits: number[] } {
  if (isPlain(image)) return { ...image, bpp: image.bpp || 1, bits: flatten(image.buffer) };
  if (!isString(image) && !(image instanceof ArrayBuffer))
    throw new Error("Expecting first argument to be an object or a String");
  const [width, height, format, ...rest] = flatten(image);
  return {
    width,
    height,
    bpp: format & ~TRANSPARENT_FLAG,
    transparent: format & TRANSPARENT_FLAG ? rest.shift() : undefined,
    bits: rest,
  };
}

/** Returns false for an image with more than one bit per pixel. */
export function drawImage(canvas: Canvas, image: Value, left: number, top: number): boolean {
  const { width, height, bpp, transparent, bits } = readImage(image);
  for (let index = 0; bpp === 1 && index < toInteger(width) * toInteger(height); index++) {
    const value = (bits[index >> 3] >> (7 - (index & 7))) & 1;
    const [x, y] = [left + (index % width), top + Math.floor(index / width)];
    if (value !== transparent) canvas.fillRect(x, y, x, y, value ? canvas.state.color : canvas.state.background);
  }
  return bpp === 1;
}

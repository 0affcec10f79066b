/** Anti-aliased text on gray glass: each pixel moves towards the ink by its coverage in thirds, to the nearest level. */
import type { Pen } from "../../../extension";
import { touch } from "../../../hal/cache";
import defer * as blending from "./blend.kaluma";
import type { Box, RunFace } from "./face.kaluma";
import type { Reader } from "./source.kaluma";
import defer * as stencils from "./stencils.kaluma";
import { type ContextTypeface, createTypeface } from "./typeface.kaluma";
import defer * as weaving from "./woven.kaluma";
import type { Variant } from "./woven.kaluma";

/** Draws the high bits or the low bits of the coverage. */
export type PlaneWriter = (pen: Pen, color: number, lowBits: boolean) => void;

const DARKEST = 3;
/** A woven cell is twice as large, and the firmware's has 255 pixels a side at most. */
const LARGEST_WOVEN = 127;
/** The key of the low bits among a typeface's variants. Those of its woven glyphs are quarter turns. */
const LOW_BITS = 4;

/** A typeface has the high bits. Its other forms are typefaces too, which are made when they are needed. */
const variantOf = (
  plain: ContextTypeface & { variants?: Record<number, ContextTypeface> },
  key: number,
): ContextTypeface => {
  const kept = plain.variants || (plain.variants = {});
  if (!kept[key]) {
    const { cell, firstAscii, lastAscii } = plain;
    const { width, height, convert }: Variant =
      key == LOW_BITS ? { ...cell, convert: (advance, _, low) => [advance, low] } : weaving.woven(cell, key);
    const read: Reader = (point, repertoire) => {
      const glyph = plain.find(point, repertoire);
      return convert(glyph[0], glyph[1], glyph[2] || glyph[1]);
    };
    const { overhang } = cell;
    const source = {
      widest: width - overhang,
      overhang,
      firstAscii,
      lastAscii,
      has: plain.hasGlyph,
      reader: () => read,
    };
    kept[key] = createTypeface([source], { height, baseline: 0, above: [0] });
    kept[key].drop = () => delete kept[key];
  }
  touch(kept[key]);
  return kept[key];
};

/** Give a `background` where the whole box has that level. Then each coverage has one level, and no pixel is read. */
export const drawSmooth = (face: RunFace, box: Box, run: string, level?: number, background?: number): void => {
  const { surface, typeface } = face;
  const write = (glyphs: ContextTypeface, pen: Pen, color: number, isWoven?: boolean): void => {
    const codes = glyphs.encode(run, face.stages)!;
    glyphs.widthOf(codes, face);
    face.write(pen, color, glyphs.font, codes, isWoven);
  };
  const writePlane: PlaneWriter = (pen, color, lowBits) =>
    write(lowBits ? variantOf(typeface, LOW_BITS) : typeface, pen, color);
  if (background === undefined) return blending.blendText(face, box, writePlane, level);

  const ink = surface.painter.shade(level);
  const paper = surface.painter.shade(background);
  const mayWeave =
    Math.abs(ink - paper) == DARKEST &&
    face.scale == 1 &&
    Math.max(typeface.cell.width, typeface.cell.height) <= LARGEST_WOVEN;
  const pen = mayWeave && surface.pen(box[0], box[1], box[2], box[3], ink);
  // A stencil has one bit for each pixel.
  const woven = pen && !pen.finish && variantOf(typeface, (face.core.geometry.turns + face.turns) & 3);
  if (woven && run.length <= woven.capacity) write(woven, pen, pen.color, true);
  else stencils.paintCoverages(surface, box, writePlane, ink, paper);
};

/** Lays a typeface's glyphs out in the cells of a font module. */
import { InputError } from "../../common/errors";
import { packPages } from "../pages";
import { Budget } from "./budget";
import { marksOf } from "./marks";
import { wantedCodes } from "./selection";
import { codeName, type Extent, type Glyph, INKED, SOLID, type Typeface } from "./typeface";

export interface FontModule {
  readonly format: 1 | 2;
  readonly levels?: 4;
  readonly height: number;
  readonly baseline: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly data: string;
  readonly lowBits?: string;
  /** For each glyph that does not advance: its code, and where its cell starts from the pen. */
  readonly marks?: readonly number[];
}

export type CodeRange = readonly [first: number, last: number];

export interface FontOptions {
  /** The characters to keep. With no `ranges` either, a small font is kept whole and a large one gives its Latin-1. */
  readonly chars?: string;
  readonly ranges?: readonly CodeRange[];
  /** Drops the rows above and below that no kept glyph uses. */
  readonly trim?: boolean;
  /** 4 keeps the grays at the edges, if there are any. */
  readonly levels?: 2 | 4;
  /** Centres each digit in a cell as wide as the widest, so that a number keeps its place as it changes. */
  readonly tabularDigits?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface BuiltFont {
  readonly font: FontModule;
  /** The code points that were asked for and that the typeface lacks. */
  readonly missing: readonly number[];
}

const PROGRESS_STEP = 50;
const NEAR_THE_LIMIT = 0.5;
const PROBED_GLYPHS = 16;

export interface Cell extends Extent {
  readonly glyph: Glyph;
  /** How far the ink moves to the right. */
  readonly shift: number;
}

function forEachInk(
  { dots, left, top, width }: Glyph,
  least: number,
  visit: (x: number, y: number, dot: number) => void,
): void {
  dots.forEach((dot, index) => {
    if (dot >= least) visit(left + (index % width), Math.floor(index / width) - top, dot);
  });
}

/** Cells cannot overlap, so ink that overhangs is moved inside, and the cell widens only if it must. */
function toCell(glyph: Glyph, leastInk: number): Cell {
  let [left, right, first, last] = [Infinity, -Infinity, Infinity, -Infinity];
  forEachInk(glyph, leastInk, (x, y) => {
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    first = Math.min(first, y);
    last = y;
  });
  const width = Math.max(0, glyph.advance, right - left);
  const shift = left < 0 ? -left : Math.min(0, width - right);
  return { glyph, width, shift, rows: first <= last ? [first, last] : undefined };
}

const isDigit = (code: number): boolean => /\d/.test(String.fromCodePoint(code));

function withTabularDigits(cells: readonly Cell[], codes: readonly number[]): Cell[] {
  const width = Math.max(...cells.filter((_, index) => isDigit(codes[index])).map((cell) => cell.width));
  return cells.map((cell, index) =>
    isDigit(codes[index]) ? { ...cell, width, shift: cell.shift + ((width - cell.width) >> 1) } : cell,
  );
}

/** Drawing is slow, so a request beyond the limits is found from the glyphs' measures first. */
function measure(face: Typeface, codes: readonly number[], estimate: Budget, leastInk: number): void {
  for (const code of codes) estimate.add(code, { width: face.advance(code) });
  const inked = codes.flatMap((code) => {
    const { width = 0, rows } = face.ink?.(code) ?? {};
    estimate.add(code, { width: width && width - face.advance(code), rows });
    return rows ? [{ code, rows }] : [];
  });
  if (estimate.share < NEAR_THE_LIMIT) return;
  // One more row may mean one more page, so the glyphs that reach furthest are drawn.
  const highest = inked.sort((a, b) => a.rows[0] - b.rows[0]).slice(0, PROBED_GLYPHS);
  const lowest = inked.sort((a, b) => b.rows[1] - a.rows[1]).slice(0, PROBED_GLYPHS);
  for (const { code } of [...highest, ...lowest])
    estimate.add(code, { width: 0, rows: toCell(face.glyph(code), leastInk).rows });
}

export function describeCodes(codes: readonly number[]): string {
  const shown = 40;
  const names = codes.slice(0, shown).map((code) => {
    const char = String.fromCodePoint(code);
    return /[\p{C}\p{Z}\p{M}]/u.test(char) ? codeName(code) : `${char} (${codeName(code)})`;
  });
  return names.join(", ") + (codes.length > shown ? ` and ${codes.length - shown} more` : "");
}

export function buildFont(face: Typeface, options: FontOptions = {}): BuiltFont {
  const { trim, levels = 2, onProgress } = options;
  const wanted = wantedCodes(face, options.chars, options.ranges);
  const codes = wanted.filter((code) => face.codes.has(code));
  const missing = wanted.filter((code) => !face.codes.has(code));
  if (!codes.length) {
    throw new InputError(
      missing.length
        ? `has none of the characters ${describeCodes(missing)}`
        : "no character to convert; name some with --chars",
    );
  }

  const planes = levels === 4 ? 2 : 1;
  const leastInk = levels === 4 ? 1 : INKED;
  const estimate = new Budget(face, planes, trim);
  measure(face, codes, estimate, leastInk);

  const budget = new Budget(face, planes, trim);
  const drawn = codes.map((code, index) => {
    if (index % PROGRESS_STEP === 0) onProgress?.(index, codes.length);
    const cell = toCell(face.glyph(code), leastInk);
    estimate.add(code, { width: 0, rows: cell.rows });
    budget.add(code, cell);
    return cell;
  });
  const cells = options.tabularDigits ? withTabularDigits(drawn, codes) : drawn;
  const { top, height } = budget.line();

  const bitmaps = cells.map(({ glyph, width, shift }) => {
    const dots = new Uint8Array(width * height);
    forEachInk(glyph, leastInk, (x, y, dot) => (dots[(y - top) * width + x + shift] = dot));
    return dots;
  });
  const widths = cells.map(({ width }) => width);
  const plane = (bit: number): string =>
    Buffer.concat(
      bitmaps.map((dots, index) =>
        packPages(
          dots.map((dot) => dot >> bit),
          widths[index],
          height,
          1,
        ),
      ),
    ).toString("base64");
  const marks = marksOf(face, cells, codes);
  const baseline = Math.max(0, Math.min(height, -top));
  const common = { height, baseline, codes, widths, ...(marks.length && { marks }), data: plane(1) };
  const hasGrays = levels === 4 && bitmaps.some((dots) => dots.some((dot) => dot && dot < SOLID));
  return { font: hasGrays ? { format: 2, levels, ...common, lowBits: plane(0) } : { format: 1, ...common }, missing };
}

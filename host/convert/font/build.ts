/** Lays a typeface's glyphs out in the cells of a font module. */
import { InputError } from "../../common/errors";
import { PAGE_ROWS, packPages } from "../pages";
import { checkCell, codeName, type Glyph, type Typeface } from "./typeface";

export interface FontModule {
  readonly format: 1;
  readonly height: number;
  readonly codes: readonly number[];
  readonly widths: readonly number[];
  readonly data: string;
}

export interface FontOptions {
  /** The characters to keep. Without it, a small font is kept whole and a large one gives its ASCII and Latin-1. */
  readonly chars?: string;
  /** Drops the rows above and below that no kept glyph uses. */
  readonly trim?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface BuiltFont {
  readonly font: FontModule;
  /** The code points that were asked for and that the typeface lacks. */
  readonly missing: readonly number[];
}

const SMALL_FONT_GLYPHS = 256;
const LAST_LATIN1 = 0xff;
const MAX_FONT_BYTES = 2 ** 20;
const PROGRESS_STEP = 50;

/** Ink as offsets from the pen: x to the right, y down from the baseline. */
type Dot = readonly [x: number, y: number];

interface Cell {
  readonly width: number;
  readonly ink: readonly Dot[];
}

function extent(values: readonly number[]): [start: number, end: number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity) + 1];
}

/** Cells cannot overlap, so ink that overhangs is moved inside, and the cell widens only if it must. */
function toCell(glyph: Glyph): Cell {
  const ink: Dot[] = [];
  glyph.dots.forEach((dot, index) => {
    if (dot) ink.push([glyph.left + (index % glyph.width), Math.floor(index / glyph.width) - glyph.top]);
  });
  const [left, right] = extent(ink.map(([x]) => x));
  const width = Math.max(0, glyph.advance, right - left);
  const shift = left < 0 ? -left : Math.min(0, width - right);
  return { width, ink: ink.map(([x, y]) => [x + shift, y]) };
}

function wantedCodes(face: Typeface, chars: string | undefined): number[] {
  if (chars === undefined)
    return [...face.codes].filter(
      (code) => face.codes.size <= SMALL_FONT_GLYPHS || (code <= LAST_LATIN1 && !isControl(code)),
    );
  const codes = new Set(Array.from(chars, (char) => char.codePointAt(0)!));
  return [...codes].filter((code) => face.codes.has(code) || !isControl(code));
}

/** Line ends and byte-order marks come along with pasted text. */
function isControl(code: number): boolean {
  return /[\p{Cc}\ufeff]/u.test(String.fromCodePoint(code));
}

function checkBytes(bytes: number): void {
  if (bytes > MAX_FONT_BYTES)
    throw new InputError(`the glyphs exceed the limit of ${MAX_FONT_BYTES / 2 ** 20} MB; ask for fewer characters`);
}

export function describeCodes(codes: readonly number[]): string {
  const shown = 40;
  const names = codes.slice(0, shown).map((code) => {
    const char = String.fromCodePoint(code);
    return /[\p{C}\p{Z}\p{M}]/u.test(char) ? codeName(code) : `${char} (${codeName(code)})`;
  });
  return names.join(", ") + (codes.length > shown ? ` and ${codes.length - shown} more` : "");
}

export function buildFont(face: Typeface, { chars, trim, onProgress }: FontOptions = {}): BuiltFont {
  const wanted = wantedCodes(face, chars).sort((a, b) => a - b);
  const codes = wanted.filter((code) => face.codes.has(code));
  const missing = wanted.filter((code) => !face.codes.has(code));
  if (!codes.length) {
    throw new InputError(
      missing.length
        ? `has none of the characters ${describeCodes(missing)}`
        : "no character to convert; name some with --chars",
    );
  }

  let leastBytes = 0;
  const cells = codes.map((code, index) => {
    if (index % PROGRESS_STEP === 0) onProgress?.(index, codes.length);
    const glyph = face.glyph(code);
    checkBytes((leastBytes += glyph.dots.length / PAGE_ROWS));
    const cell = toCell(glyph);
    checkCell(`the glyph of ${codeName(code)}`, cell.width);
    return cell;
  });
  const inkRows = cells.flatMap(({ ink }) => (ink.length ? [ink[0][1], ink[ink.length - 1][1]] : []));
  const [top, bottom] = extent(trim && inkRows.length ? inkRows : [...inkRows, -face.ascent, face.descent - 1]);
  const height = bottom - top;
  checkCell("the line", height);
  const widths = cells.map(({ width }) => width);
  checkBytes(widths.reduce((sum, width) => sum + width) * Math.ceil(height / PAGE_ROWS));

  const pages = cells.map(({ width, ink }) => {
    const dots = new Uint8Array(width * height);
    for (const [x, y] of ink) dots[(y - top) * width + x] = 1;
    return packPages(dots, width, height, 1);
  });
  return { font: { format: 1, height, codes, widths, data: Buffer.concat(pages).toString("base64") }, missing };
}

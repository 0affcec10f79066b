/** Bitmap fonts in the Glyph Bitmap Distribution Format. A glyph is read only once it is asked for. */
import { InputError } from "../../common/errors";
import { buildFont, type FontModule, type FontOptions } from "./build";
import { byUnicode } from "./charset";
import { checkCell, type Glyph, glyphName, SOLID, type Typeface } from "./typeface";

const lineOf = (keyword: string): RegExp => new RegExp(`^[ \\t]*${keyword}(?=\\s|$)(.*)`, "m");
const LINES = {
  ENCODING: lineOf("ENCODING"),
  BITMAP: lineOf("BITMAP"),
  ENDCHAR: lineOf("ENDCHAR"),
  ENDFONT: lineOf("ENDFONT"),
  DWIDTH: lineOf("DWIDTH"),
  BBX: lineOf("BBX"),
};

function numbersOn(line: RegExp, text: string): number[] {
  const words = line.exec(text)?.[1].trim().split(/\s+/) ?? [];
  return words.map((word) => parseInt(word, 10));
}

/** The header, then the text of each glyph. */
function splitFont(text: string): string[] {
  const [head] = /^(?!\s*(COMMENT|$)).*/m.exec(text) ?? [""];
  if (!head.trimStart().startsWith("STARTFONT"))
    throw new InputError("not a BDF, PCF, TrueType, OpenType or WOFF font");
  const end = text.search(LINES.ENDFONT);
  const parts = (end < 0 ? text : text.slice(0, end)).split(/^[ \t]*STARTCHAR(?=\s|$).*/m);
  // Many fonts just stop after their last glyph.
  const afterLast = parts
    .at(-1)!
    .split("ENDCHAR")[1]
    ?.replace(/^\s*COMMENT.*/gm, "");
  if (end < 0 && (afterLast === undefined || !"ENDFONT".startsWith(afterLast.trim())))
    throw new InputError(`the font is cut short ${parts.length > 1 ? "inside a glyph" : "before its first glyph"}`);
  if (parts.length < 2) throw new InputError("the font has no glyphs");

  const glyphs = parts.slice(1);
  for (const keyword of ["ENCODING", "BITMAP", "ENDCHAR"] as const) {
    const count = text.slice(0, end < 0 ? undefined : end).match(new RegExp(LINES[keyword], "gm"))?.length ?? 0;
    if (count !== glyphs.length)
      throw new InputError(
        `the font is damaged: it has ${glyphs.length} STARTCHAR lines and ${count} ${keyword} lines`,
      );
  }
  return parts;
}

function readGlyph(text: string, name: string, advance: number): Glyph {
  const [width, height, left, bottom] = numbersOn(LINES.BBX, text);
  const measures = [width, height, left, bottom, advance];
  if (!measures.every(Number.isInteger) || width < 0 || height < 0)
    throw new InputError(`${name} has no valid BBX or DWIDTH`);
  checkCell(name, ...measures);

  const rows = text
    .slice(text.search(LINES.BITMAP), text.search(LINES.ENDCHAR))
    .split("\n")
    .slice(1)
    .map((row) => row.trim())
    .filter((row) => row && !row.startsWith("COMMENT"));
  const dots = new Uint8Array(width * height);
  const isRow = (row: string): boolean => /^[0-9A-F]+$/.test(row) && row.length * 4 >= width;
  if (dots.length && (rows.length !== height || !rows.every(isRow)))
    throw new InputError(`${name} needs ${height} hexadecimal rows of ${width} bits`);
  for (let index = 0; index < dots.length; index++) {
    const x = index % width;
    dots[index] = ((parseInt(rows[Math.floor(index / width)][x >> 2], 16) >> (3 - (x & 3))) & 1) * SOLID;
  }
  return { advance, left, top: bottom + height, width, height, dots };
}

export function readBdf(text: string): Typeface {
  const [header, ...blocks] = splitFont(text.toUpperCase().replace(/\r\n?/g, "\n"));
  const property = (name: string): string | undefined => lineOf(name).exec(header)?.[1].replaceAll('"', "").trim();
  const [boxWidth, boxHeight, , boxBottom] = numbersOn(lineOf("FONTBOUNDINGBOX"), header);
  const [usualAdvance = boxWidth] = numbersOn(LINES.DWIDTH, header);

  const encoded = new Map(blocks.map((block) => [numbersOn(LINES.ENCODING, block)[0], block]));
  const glyphs = byUnicode(encoded, property("CHARSET_REGISTRY"), property("CHARSET_ENCODING"));
  const line = [
    { ascent: parseInt(property("FONT_ASCENT") ?? "", 10), descent: parseInt(property("FONT_DESCENT") ?? "", 10) },
    { ascent: boxHeight + boxBottom, descent: -boxBottom },
  ].find(({ ascent, descent }) => ascent + descent > 0);
  if (!line) throw new InputError("the font has no valid FONTBOUNDINGBOX");

  const advance = (code: number): number =>
    numbersOn(LINES.DWIDTH, glyphs.get(code)!)[0] ?? usualAdvance ?? numbersOn(LINES.BBX, glyphs.get(code)!)[0];
  const announced = Number(property("CHARS"));
  const mayBeCut = announced > blocks.length && !/ENDFONT/i.test(text);
  return {
    ...line,
    codes: new Set(glyphs.keys()),
    notes: mayBeCut ? [`ends after ${blocks.length} of its ${announced} glyphs`] : [],
    advance: (code) => advance(code) || 0,
    glyph: (code) => readGlyph(glyphs.get(code)!, glyphName(code), advance(code)),
  };
}

/** From the text of a BDF file to a font module's content. It touches no file, so build tools can call it. */
export async function fontFromBdf(text: string, options?: FontOptions): Promise<FontModule> {
  return buildFont(readBdf(text), options).font;
}

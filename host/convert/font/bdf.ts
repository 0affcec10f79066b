/** Bitmap fonts in the Glyph Bitmap Distribution Format. */
import { Font } from "bdfparser";
import { InputError } from "../../common/errors";
import { buildFont, type FontModule, type FontOptions } from "./build";
import { checkCell, codeName, type Glyph, LAST_CODE_POINT, type Typeface } from "./typeface";

const LAST_ASCII = 0x7f;
/** Character sets whose codes above ASCII are not Unicode's. */
const LEGACY_CHARSET = /^(iso8859-(?!1$)|koi8|microsoft-cp|ibm|tis|jis|gb|ksc|big5|cns)/;

/** The lines in the one spelling that bdfparser reads without failing or printing to the console. */
function plainLines(text: string): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/\s+/g, " ").toUpperCase())
    .filter((line) => line && !line.startsWith("COMMENT"));
  if (!lines[0]?.startsWith("STARTFONT")) throw new InputError("not a BDF, TrueType or OpenType font");
  const end = lines.indexOf("ENDFONT");
  if (end < 0) throw new InputError("the font is cut short: it has no ENDFONT");
  const first = lines.findIndex((line) => line.startsWith("STARTCHAR"));
  if (first < 0 || first > end) throw new InputError("the font has no glyphs");

  const glyphs = lines.slice(first, end).map((line) => (line.startsWith("STARTCHAR") ? "STARTCHAR X" : line));
  const count = (keyword: string): number => glyphs.filter((line) => line.split(" ", 1)[0] === keyword).length;
  const lacking = ["ENCODING", "BITMAP", "ENDCHAR"].find((keyword) => count(keyword) !== count("STARTCHAR"));
  if (lacking)
    throw new InputError(
      `the font is damaged: it has ${count("STARTCHAR")} STARTCHAR lines and ${count(lacking)} ${lacking} lines`,
    );
  const encodings = new Set(
    glyphs.filter((line) => line.startsWith("ENCODING ")).map((line) => parseInt(line.split(" ")[1], 10)),
  );

  const header = lines.slice(0, first);
  return [
    ...header.filter((line) => /^(FONTBOUNDINGBOX|DWIDTH) /.test(line)),
    "STARTPROPERTIES 0",
    ...header.filter((line) => /^(FONT_|CHARSET_)/.test(line)),
    "ENDPROPERTIES",
    `CHARS ${encodings.size}`,
    ...glyphs,
    "ENDFONT",
  ];
}

/** From the font's own codes to Unicode. A code with no known meaning gives nothing, never a wrong letter. */
function unicodeReader(font: Font): (code: number) => number | undefined {
  const charset = `${font.props.charset_registry}-${font.props.charset_encoding}`.toLowerCase();
  if (!LEGACY_CHARSET.test(charset)) return (code) => code;
  return (code) => {
    if (code <= LAST_ASCII) return code;
    if (code > 0xff) return undefined;
    try {
      return new TextDecoder(charset.replace("microsoft-", ""), { fatal: true })
        .decode(Uint8Array.of(code))
        .codePointAt(0);
    } catch {
      return undefined;
    }
  };
}

function readGlyph(font: Font, encoding: number, code: number): Glyph {
  const { bbw: width, bbh: height, bbxoff: left, bbyoff: bottom, dwx0, hexdata } = font.glyphbycp(encoding)!.meta;
  const name = `the glyph of ${codeName(code)}`;
  const advance = dwx0 ?? font.headers?.dwx0 ?? font.headers?.fbbx ?? width;
  const measures = [width, height, left, bottom, advance];
  if (!measures.every(Number.isInteger) || width < 0 || height < 0)
    throw new InputError(`${name} has no valid BBX or DWIDTH`);
  checkCell(name, ...measures);

  const dots = new Uint8Array(width * height);
  const isRow = (row: string): boolean => /^[0-9A-F]+$/.test(row) && row.length * 4 >= width;
  if (dots.length && (hexdata.length !== height || !hexdata.every(isRow))) {
    throw new InputError(`${name} needs ${height} hexadecimal rows of ${width} bits`);
  }
  for (let index = 0; index < dots.length; index++) {
    const x = index % width;
    dots[index] = (parseInt(hexdata[Math.floor(index / width)][x >> 2], 16) >> (3 - (x & 3))) & 1;
  }
  return { advance, left, top: bottom + height, width, height, dots };
}

function lineMetrics({ props, headers }: Font): { ascent: number; descent: number } {
  const declared = { ascent: parseInt(props.font_ascent ?? "", 10), descent: parseInt(props.font_descent ?? "", 10) };
  const box = { ascent: Number(headers?.fbby) + Number(headers?.fbbyoff), descent: -Number(headers?.fbbyoff) };
  const metrics = [declared, box].find(({ ascent, descent }) => ascent + descent > 0);
  if (!metrics) throw new InputError("the font has no valid FONTBOUNDINGBOX");
  return metrics;
}

export async function readBdf(text: string): Promise<Typeface> {
  const lines = plainLines(text);
  const font = await new Font().load_filelines(
    (async function* () {
      yield* lines;
    })(),
  );
  const toUnicode = unicodeReader(font);
  const encodings = new Map<number, number>();
  for (const encoding of font.glyphs.keys()) {
    const code = encoding >= 0 && encoding <= LAST_CODE_POINT ? toUnicode(encoding) : undefined;
    if (code !== undefined) encodings.set(code, encoding);
  }
  if (!encodings.size) throw new InputError("the font has no glyph with a Unicode meaning; use its ISO10646 version");
  return {
    ...lineMetrics(font),
    codes: new Set(encodings.keys()),
    glyph: (code) => readGlyph(font, encodings.get(code)!, code),
  };
}

/** From the text of a BDF file to a font module's content. It touches no file, so build tools can call it. */
export async function fontFromBdf(text: string, options?: FontOptions): Promise<FontModule> {
  return buildFont(await readBdf(text), options).font;
}

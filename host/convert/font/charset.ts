/** From the codes of an X11 bitmap font to Unicode. */
import { InputError } from "../../common/errors";
import { LAST_CODE_POINT } from "./typeface";

const LAST_ASCII = 0x7f;
/** Character sets whose codes above ASCII are not Unicode's. */
const LEGACY_CHARSET = /^(iso-?8859-(?!1$)|koi8|microsoft-cp|ibm|paratype|tis|jis|gb|ksc|big5|cns)/;
/** The encodings that hold a character set. Those for two bytes have each one's top bit set. */
const ENCODINGS: readonly (readonly [charset: RegExp, label: string, bytes: 1 | 2])[] = [
  [/^jisx0208/, "euc-jp", 2],
  [/^gb2312/, "gbk", 2],
  [/^ksc5601/, "euc-kr", 2],
  [/^tis620/, "tis-620", 1],
];

function decoderOf(label: string): TextDecoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** A code with no known meaning gives nothing, never a wrong letter. */
function unicodeReader(charset: string): (code: number) => number | undefined {
  if (!LEGACY_CHARSET.test(charset)) return (code) => code;
  const [, label = charset.replace("microsoft-", ""), length = 1] =
    ENCODINGS.find(([name]) => name.test(charset)) ?? [];
  const decoder = decoderOf(label);
  return (code) => {
    if (code <= LAST_ASCII) return code;
    if (code >= 256 ** length || (length === 2 && code <= 0xff)) return undefined;
    const text = decoder?.decode(length === 2 ? Uint8Array.of((code >> 8) | 0x80, code | 0x80) : Uint8Array.of(code));
    return text?.length === 1 && text !== "\ufffd" ? text.charCodeAt(0) : undefined;
  };
}

/** Takes glyphs by the font's own codes, and gives them by code point. */
export function byUnicode<T>(glyphs: ReadonlyMap<number, T>, registry = "", encoding = ""): Map<number, T> {
  const toUnicode = unicodeReader(`${registry}-${encoding}`.toLowerCase());
  const mapped = new Map<number, T>();
  for (const [own, glyph] of glyphs) {
    const code = own >= 0 && own <= LAST_CODE_POINT ? toUnicode(own) : undefined;
    if (code !== undefined) mapped.set(code, glyph);
  }
  if (!mapped.size) throw new InputError("the font has no glyph with a Unicode meaning; use its ISO10646 version");
  return mapped;
}

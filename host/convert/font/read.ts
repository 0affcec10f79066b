import { InputError } from "../../common/errors";
import { readBdf } from "./bdf";
import { type OutlineOptions, readOutlineFont } from "./outline";
import { isOutlineFont } from "./sfnt";
import { DEFAULT_SIZE, type Typeface } from "./typeface";

/** The first bytes of font files that need another tool first. */
const REMEDIES: Readonly<Record<string, string>> = {
  "\x01fcp": "a PCF font; convert it with pcf2bdf",
  "\x1f\x8b": "compressed; unpack it with gunzip",
  wOF2: "a WOFF2 font; use its TrueType or OpenType file",
  ttcf: "a font collection; use a file with one font",
};

/** The content decides the format. `decodeText` reads the bytes of a BDF file. */
export async function readTypeface(
  bytes: Buffer,
  decodeText: (bytes: Buffer) => string,
  options: Partial<OutlineOptions>,
): Promise<Typeface> {
  if (isOutlineFont(bytes)) return readOutlineFont(bytes, { ...options, size: options.size ?? DEFAULT_SIZE });
  const signature = Object.keys(REMEDIES).find((start) => bytes.toString("latin1", 0, start.length) === start);
  if (signature) throw new InputError(`this is ${REMEDIES[signature]}`);
  const face = await readBdf(decodeText(bytes));
  if (options.size !== undefined) throw new InputError("a BDF font has one size; leave out --size");
  return face;
}

import { InputError } from "../../common/errors";
import { unzipped } from "../../common/files";
import { readBdf } from "./bdf";
import { isOutlineFont, unpackFont } from "./containers";
import { type OutlineOptions, readOutlineFont } from "./outline";
import { PCF_SIGNATURE, readPcf } from "./pcf";
import { FONT_LIMIT_MB, type Typeface } from "./typeface";

export interface ReadOptions extends OutlineOptions {
  /** A name or a number in a collection. */
  readonly face?: string;
}

/** The content decides the format. `decodeText` reads the bytes of a BDF file. */
export async function readTypeface(
  file: Buffer,
  decodeText: (bytes: Buffer) => string,
  options: ReadOptions,
): Promise<Typeface> {
  const bytes = unzipped(file, FONT_LIMIT_MB);
  if (isOutlineFont(bytes)) {
    const { tables, notes } = await unpackFont(bytes, options.face);
    const face = await readOutlineFont(tables, options);
    return { ...face, notes: [...notes, ...(face.notes ?? [])] };
  }
  const isPcf = bytes.toString("latin1", 0, PCF_SIGNATURE.length) === PCF_SIGNATURE;
  const face = isPcf ? readPcf(bytes) : readBdf(decodeText(bytes));
  const idle = (["size", "face", "weight"] as const).find((flag) => options[flag] !== undefined);
  if (idle) throw new InputError(`a ${isPcf ? "PCF" : "BDF"} font has one ${idle}; leave out --${idle}`);
  return face;
}

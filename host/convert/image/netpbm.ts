/** PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6), and PAM (P7). */
import { InputError } from "../../common/errors";
import { ALPHA, checkSize, FULL, type Raster, RGBA, type Size } from "./raster";

const [LF, CR, SPACE, HASH, ZERO] = Buffer.from("\n\r #0");
const LARGEST_MAXVAL = 0xffff;
const LONGEST_WORD = 64;
const CUT_SHORT = "the picture is cut short";
const BYTE_ORDER_MARKS = { "utf-8": "efbbbf", "utf-16le": "fffe", "utf-16be": "feff" };

interface Header extends Size {
  /** Gray, gray and alpha, RGB or RGBA. */
  readonly depth: number;
  readonly maxval: number;
}

class Scanner {
  at = 2;

  constructor(private readonly bytes: Buffer) {}

  skipLine(): void {
    while (this.at < this.bytes.length && this.bytes[this.at] !== LF && this.bytes[this.at] !== CR) this.at++;
  }

  word(longest = LONGEST_WORD): string {
    const { bytes } = this;
    while (bytes[this.at] <= SPACE || bytes[this.at] === HASH) {
      if (bytes[this.at++] === HASH) this.skipLine();
    }
    if (this.at >= bytes.length) throw new InputError(CUT_SHORT);
    let word = "";
    while (word.length < longest && bytes[this.at] > SPACE && bytes[this.at] !== HASH)
      word += String.fromCharCode(bytes[this.at++]);
    return word;
  }

  number(what: string, longest?: number): number {
    const word = this.word(longest);
    if (!/^\d+$/.test(word))
      throw new InputError(
        `expected ${what} at byte ${this.at - word.length}, found ${JSON.stringify(word.slice(0, 12))}`,
      );
    return Number(word);
  }

  /** One blank ends the header. CRLF counts as one where the file has a byte to spare. */
  body(length: number): Buffer {
    const { bytes } = this;
    if (bytes[this.at] === HASH) this.skipLine();
    const crlf = bytes[this.at] === CR && bytes[this.at + 1] === LF && this.at + 2 + length <= bytes.length;
    const body = bytes.subarray(this.at + (crlf ? 2 : 1));
    if (body.length < length) throw new InputError(CUT_SHORT);
    return body;
  }
}

function readPamHeader(scanner: Scanner): Header {
  const fields = new Map<string, number>();
  for (let key; (key = scanner.word().toUpperCase()) !== "ENDHDR";) {
    if (key === "TUPLTYPE") {
      if (/^CMYK/i.test(scanner.word())) throw new InputError("CMYK PAM files are not supported; save it as RGB");
      scanner.skipLine();
    } else {
      fields.set(key, scanner.number(`a number after ${JSON.stringify(key)}`));
    }
  }
  const [width, height, depth, maxval] = ["WIDTH", "HEIGHT", "DEPTH", "MAXVAL"].map((key) => {
    if (!fields.has(key)) throw new InputError(`the PAM header has no ${key}`);
    return fields.get(key)!;
  });
  if (depth < 1 || depth > RGBA) throw new InputError(`DEPTH is ${depth}; it must be 1 to ${RGBA}`);
  return { width, height, depth, maxval };
}

function readHeader(scanner: Scanner, kind: number): Header {
  if (kind === 7) return readPamHeader(scanner);
  const [width, height] = [scanner.number("the width"), scanner.number("the height")];
  const isBitmap = kind === 1 || kind === 4;
  return {
    width,
    height,
    depth: kind === 3 || kind === 6 ? 3 : 1,
    maxval: isBitmap ? 1 : scanner.number("the maximum value"),
  };
}

/** Gives the samples in order, with 0 as black. In a PBM file 1 is black. */
function sampleReader(
  scanner: Scanner,
  kind: number,
  { width, height, depth, maxval }: Header,
): (index: number) => number {
  const count = width * height * depth;
  if (kind <= 3) {
    scanner.body(count);
    return kind === 1 ? () => scanner.number("0 or 1", 1) ^ 1 : () => scanner.number("a sample");
  }
  if (kind === 4) {
    const stride = Math.ceil(width / 8);
    const body = scanner.body(stride * height);
    return (index) =>
      (~body[Math.floor(index / width) * stride + ((index % width) >> 3)] >> (7 - ((index % width) & 7))) & 1;
  }
  const body = scanner.body(maxval > FULL ? count * 2 : count);
  return maxval > FULL ? (index) => body.readUInt16BE(index * 2) : (index) => body[index];
}

/** Editors add these marks to the plain formats. */
function withoutByteOrderMark(bytes: Buffer): Buffer {
  const [encoding] =
    Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => bytes.toString("hex", 0, 3).startsWith(mark)) ?? [];
  if (encoding === "utf-8") return bytes.subarray(3);
  return encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes.subarray(0, bytes.length & ~1))) : bytes;
}

export function isNetpbm(bytes: Buffer): boolean {
  return /^P[1-7][\s#]/i.test(withoutByteOrderMark(bytes.subarray(0, 8)).toString("latin1"));
}

export function readNetpbm(file: Buffer): Raster {
  const bytes = withoutByteOrderMark(file);
  const kind = bytes[1] - ZERO;
  const scanner = new Scanner(bytes);
  const header = readHeader(scanner, kind);
  const { width, height, depth, maxval } = header;
  checkSize(header);
  if (maxval < 1 || maxval > LARGEST_MAXVAL)
    throw new InputError(`the maximum value is ${maxval}; it must be 1 to ${LARGEST_MAXVAL}`);

  const read = sampleReader(scanner, kind, header);
  let index = 0;
  const next = (): number => {
    const sample = read(index++);
    if (sample > maxval) throw new InputError(`sample ${index} is above the maximum value of ${maxval}`);
    return Math.round((sample * FULL) / maxval);
  };
  const data = new Uint8Array(width * height * RGBA);
  for (let at = 0; at < data.length; at += RGBA) {
    data[at] = next();
    data[at + 1] = depth > 2 ? next() : data[at];
    data[at + 2] = depth > 2 ? next() : data[at];
    data[at + ALPHA] = depth % 2 ? FULL : next();
  }
  return { width, height, data };
}

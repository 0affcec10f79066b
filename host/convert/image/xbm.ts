/** X bitmaps: C source with the size in two `#define` lines, and rows of bits with the leftmost lowest. */
import { InputError } from "../../common/errors";
import { decodeText } from "../../common/text";
import { checkSize, FULL, type Raster, RGBA } from "./raster";

const SNIFFED_BYTES = 1 << 16;
const sizeLine = (side: string): RegExp => new RegExp(`#\\s*define\\s+\\S*${side}\\s+(0x[\\da-f]+|\\d+)`, "i");

export function isXbm(bytes: Buffer): boolean {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const head = bytes.toString("latin1", 0, SNIFFED_BYTES).replaceAll("\0", "");
  return sizeLine("width").test(head) && !head.includes("XPM");
}

export function readXbm(bytes: Buffer): Raster {
  const source = decodeText(bytes).replace(/\/\*[^]*?(\*\/|$)|\/\/.*/g, " ");
  const [width, height] = ["width", "height"].map((side) => Number(sizeLine(side).exec(source)?.[1]));
  const [start, end] = [source.indexOf("{"), source.indexOf("}")];
  if (start < 0 || end < start) throw new InputError("the picture is cut short");
  if (Number.isNaN(width + height))
    throw new InputError("the XBM picture needs a #define for its width and its height");
  checkSize({ width, height });

  // The older X10 form has words of 16 bits.
  const wordBits = /\b(short|uint16_t)\b/i.test(source.slice(0, start)) ? 16 : 8;
  const texts = source
    .slice(start + 1, end)
    .split(/[\s,]+/)
    .filter(Boolean);
  const words = texts.map((text) => {
    const word = /^0\d+$/.test(text) ? parseInt(text, 8) : Number(text);
    if (Number.isInteger(word) && word >= 0 && word < 2 ** wordBits) return word;
    throw new InputError(`${JSON.stringify(text.slice(0, 12))} is not a number of ${wordBits} bits`);
  });
  const stride = Math.ceil(width / wordBits);
  if (words.length !== stride * height)
    throw new InputError(
      `a ${width}×${height} XBM picture needs ${stride * height} values, and this has ${words.length}`,
    );

  const data = new Uint8Array(width * height * RGBA).fill(FULL);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * RGBA;
      if ((words[y * stride + Math.floor(x / wordBits)] >> (x % wordBits)) & 1) data.fill(0, at, at + RGBA - 1);
    }
  }
  return { width, height, data };
}

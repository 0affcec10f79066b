/** Writers for the picture formats, each from its specification. `rows` hold one array of samples per pixel. */
import { crc32, deflateSync } from "node:zlib";

function packBits(samples, bits) {
  if (bits === 16) return Buffer.from(samples.flatMap((sample) => [sample >> 8, sample & 255]));
  const bytes = Buffer.alloc(Math.ceil((samples.length * bits) / 8));
  samples.forEach((sample, index) => (bytes[(index * bits) >> 3] |= sample << (8 - bits - ((index * bits) & 7))));
  return bytes;
}

const bigEndian = (...values) => Buffer.from(values.flatMap((value) => [value >>> 24, value >> 16, value >> 8, value]));
const littleEndian = (...values) => bigEndian(...values).swap32();
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const chunk = ([name, content]) => {
  const body = Buffer.concat([Buffer.from(name), Buffer.from(content)]);
  return Buffer.concat([bigEndian(content.length), body, bigEndian(crc32(body))]);
};

export function png(
  rows,
  { type = 2, bits = 8, interlaced = false, chunks = {}, size = [rows[0].length, rows.length] } = {},
) {
  const lines = (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .flatMap(([x0, y0, dx, dy]) =>
      rows.filter((_, y) => y % dy === y0).map((row) => row.filter((_, x) => x % dx === x0).flat()),
    )
    .filter((samples) => samples.length)
    .flatMap((samples) => [Buffer.of(0), packBits(samples, bits)]);
  const IHDR = Buffer.concat([bigEndian(...size), Buffer.of(bits, type, 0, 0, Number(interlaced))]);
  const all = { IHDR, ...chunks, IDAT: deflateSync(Buffer.concat(lines)), IEND: [] };
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...Object.entries(all).map(chunk)]);
}

export function bmp(
  rows,
  { bits = 24, headerSize = 40, palette = [], masks = [], topDown = false, runLength = false } = {},
) {
  const plain = (row) => {
    const bytes = packBits(row.flat(), Math.min(bits, 8));
    return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  };
  const runs = (row) => Buffer.from([...row.flatMap(([index]) => [1, index]), 0, 0]);
  const body = Buffer.concat((topDown ? rows : rows.toReversed()).map(runLength ? runs : plain));
  const compression = masks.length ? 3 : Number(runLength);
  const fields = littleEndian(
    headerSize,
    rows[0].length,
    topDown ? -rows.length : rows.length,
    1 | (bits << 16),
    compression,
    body.length,
    0,
    0,
    palette.length,
    0,
    ...masks,
  );
  const header = Buffer.concat([
    Buffer.concat([fields], Math.max(headerSize, fields.length)),
    littleEndian(...palette),
  ]);
  const offset = 14 + header.length;
  return Buffer.concat([Buffer.from("BM"), littleEndian(offset + body.length, 0, offset), header, body]);
}

export function netpbm(kind, rows, maxval = 255, lineEnd = "\n") {
  const [width, height, isBitmap] = [rows[0].length, rows.length, kind === 1 || kind === 4];
  const fields =
    kind === 7
      ? [
          `WIDTH ${width}`,
          `HEIGHT ${height}`,
          `DEPTH ${rows[0][0].length}`,
          `MAXVAL ${maxval}`,
          "TUPLTYPE ANY KIND",
          "ENDHDR",
        ]
      : [`${width} ${height}`, ...(isBitmap ? [] : [maxval])];
  const bits = isBitmap ? 1 : maxval > 255 ? 16 : 8;
  const body = rows.map((row) =>
    kind <= 3 ? Buffer.from(row.flat().join(isBitmap ? "" : " ") + lineEnd) : packBits(row.flat(), bits),
  );
  return Buffer.concat([Buffer.from([`P${kind}`, "# 12 34", ...fields, ""].join(lineEnd)), ...body]);
}

/** Frames of RGBA. The first has the whole size. */
export function apng(frames) {
  let sequence = 0;
  const chunks = frames.flatMap(({ rows, left = 0, delayMs, dispose = 0, blend = 0 }, index) => {
    const control = bigEndian(sequence++, rows[0].length, rows.length, left, 0, (delayMs << 16) | 1000);
    const data = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row.flat()])));
    return [
      ["fcTL", [...control, dispose, blend]],
      index ? ["fdAT", [...bigEndian(sequence++), ...data]] : ["IDAT", data],
    ];
  });
  const start = png(frames[0].rows, { type: 6 }).subarray(0, 33);
  return Buffer.concat([start, ...[["acTL", bigEndian(frames.length, 0)], ...chunks, ["IEND", []]].map(chunk)]);
}

export function os2Bmp(rows, headerSize, bits, palette = []) {
  const body = bmp(rows, { bits }).subarray(54);
  const isCore = headerSize === 12;
  const size = isCore ? [rows[0].length | (rows.length << 16)] : [rows[0].length, rows.length];
  const header = Buffer.concat([littleEndian(headerSize, ...size, 1 | (bits << 16))], headerSize);
  const colours = Buffer.concat(palette.map((colour) => littleEndian(colour).subarray(0, isCore ? 3 : 4)));
  const offset = 14 + headerSize + colours.length;
  return Buffer.concat([Buffer.from("BM"), littleEndian(offset + body.length, 0, offset), header, colours, body]);
}

/** `rows` hold 1 for black. */
export function xbm(rows, wordBits) {
  const words = rows.flatMap((row) => row.join("").match(new RegExp(`.{1,${wordBits}}`, "g")));
  const values = words.map((bits) => `0x${parseInt([...bits].reverse().join(""), 2).toString(16)}, // a } b\n`);
  const size = `#define my_width ${rows[0].length}\n#define my_height ${rows.length}\n#define my_x_hot 1\n`;
  return Buffer.from(`${size}/* { */ static ${wordBits > 8 ? "short" : "char"} my_bits[] = {${values.join("")}};`);
}

/**
 * A GIF with the palette white, light, dark, black, so that an index is a drive level. A frame's rows are text, where "-" is
 * transparent. Its LZW data clears the table before each pixel, which keeps every code at four bits.
 */
export function gif(width, height, frames, background = 0) {
  const [CLEAR, END, TRANSPARENT] = [8, 9, 4];
  const words = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
  const palette = [255, 170, 85, 0, 0, 0, 0, 0].flatMap((gray) => [gray, gray, gray]);
  const blocks = frames.flatMap(({ rows, left = 0, top = 0, dispose = 0, delayMs = 0 }) => {
    const pixels = [...rows.join("")].map((level) => (level === "-" ? TRANSPARENT : Number(level)));
    const flags = (dispose << 2) | Number(pixels.includes(TRANSPARENT));
    const data = [...pixels.map((index) => CLEAR | (index << 4)), END];
    return [
      ...[0x21, 0xf9, 4, flags, ...words(delayMs / 10), TRANSPARENT, 0],
      ...[0x2c, ...words(left, top, rows[0].length, rows.length), 0, 3, data.length, ...data, 0],
    ];
  });
  return Buffer.from([
    ...Buffer.from("GIF89a"),
    ...words(width, height),
    0x82,
    background,
    0,
    ...palette,
    ...blocks,
    0x3b,
  ]);
}

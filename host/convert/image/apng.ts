/** Animated PNG. sharp reads only the still picture, so each frame is made a PNG file of its own and then laid on. */
import { crc32 } from "node:zlib";
import { InputError } from "../../common/errors";
import { ALPHA, FULL, type Raster, RGBA, type Size } from "./raster";

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const CONTROL = { width: 4, height: 8, left: 12, top: 16, numerator: 20, denominator: 22, dispose: 24, blend: 25 };
const DISPOSE = { clear: 1, restore: 2 };
const SEQUENCE_BYTES = 4;
const DEFAULT_DENOMINATOR = 100;

type Chunk = readonly [type: string, content: Buffer];

export interface ApngFrame {
  readonly delayMs: number;
  readonly control: Buffer;
  /** The frame's own rectangle. */
  file(): Buffer;
}

function splitChunks(bytes: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_FRAME <= bytes.length; at += CHUNK_FRAME + bytes.readUInt32BE(at))
    chunks.push([bytes.toString("latin1", at + 4, at + 8), bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at))]);
  return chunks;
}

function writeChunk([type, content]: Chunk): Buffer {
  const chunk = Buffer.concat([Buffer.from(`    ${type}`), content], content.length + CHUNK_FRAME);
  chunk.writeUInt32BE(content.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** None for a still PNG. */
export function apngFrames(bytes: Buffer): ApngFrame[] {
  const chunks = splitChunks(bytes);
  if (!chunks.some(([type]) => type === "acTL")) return [];
  if (!chunks.some(([type]) => type === "IEND")) throw new InputError("the picture is cut short");
  const shared = chunks.filter(([type]) => ["PLTE", "tRNS", "iCCP"].includes(type));
  const parts: { control: Buffer; data: Buffer[] }[] = [];
  for (const [type, content] of chunks) {
    if (type === "fcTL") parts.push({ control: content, data: [] });
    else if (type === "IDAT") parts.at(-1)?.data.push(content);
    else if (type === "fdAT") parts.at(-1)?.data.push(content.subarray(SEQUENCE_BYTES));
  }
  return parts.map(({ control, data }) => {
    const seconds =
      control.readUInt16BE(CONTROL.numerator) / (control.readUInt16BE(CONTROL.denominator) || DEFAULT_DENOMINATOR);
    const file = (): Buffer => {
      const header = Buffer.from(chunks[0][1]);
      control.copy(header, 0, CONTROL.width, CONTROL.left);
      const own: Chunk[] = [["IHDR", header], ...shared, ["IDAT", Buffer.concat(data)], ["IEND", Buffer.alloc(0)]];
      return Buffer.concat([bytes.subarray(0, SIGNATURE_BYTES), ...own.map(writeChunk)]);
    };
    return { delayMs: Math.round(seconds * 1000), control, file };
  });
}

function blendOver(canvas: Uint8Array, at: number, pixel: Uint8Array): void {
  const below = (canvas[at + ALPHA] * (FULL - pixel[ALPHA])) / FULL;
  const alpha = pixel[ALPHA] + below;
  for (let channel = 0; channel < ALPHA && alpha; channel++)
    canvas[at + channel] = Math.round((pixel[channel] * pixel[ALPHA] + canvas[at + channel] * below) / alpha);
  canvas[at + ALPHA] = Math.round(alpha);
}

export async function* playApng(
  { width, height }: Size,
  frames: readonly ApngFrame[],
  decode: (file: Buffer) => Promise<Raster>,
): AsyncIterable<Raster> {
  const canvas = new Uint8Array(width * height * RGBA);
  for (const { control, file } of frames) {
    const [across, down, left, top] = (["width", "height", "left", "top"] as const).map((field) =>
      control.readUInt32BE(CONTROL[field]),
    );
    if (left + across > width || top + down > height) throw new InputError("a frame reaches outside the picture");
    const part = await decode(file());
    const data = canvas.slice();
    for (let y = 0; y < down; y++) {
      const start = ((top + y) * width + left) * RGBA;
      const row = part.data.subarray(y * across * RGBA, (y + 1) * across * RGBA);
      if (!control[CONTROL.blend]) data.set(row, start);
      else for (let at = 0; at < row.length; at += RGBA) blendOver(data, start + at, row.subarray(at, at + RGBA));
      if (control[CONTROL.dispose] === DISPOSE.clear) canvas.fill(0, start, start + row.length);
      else if (control[CONTROL.dispose] !== DISPOSE.restore)
        canvas.set(data.subarray(start, start + row.length), start);
    }
    yield { width, height, data };
  }
}

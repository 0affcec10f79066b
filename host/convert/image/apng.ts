/** Animated PNG. sharp reads only the still picture, so each frame is made a PNG file of its own. */
import { crc32 } from "node:zlib";
import { InputError } from "../../common/errors";
import type { Layer } from "./layers";
import type { Size } from "./raster";

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const CONTROL = { width: 4, height: 8, left: 12, top: 16, numerator: 20, denominator: 22, dispose: 24, blend: 25 };
const DISPOSALS = ["keep", "clear", "restore"] as const;
const SEQUENCE_BYTES = 4;
const DEFAULT_DENOMINATOR = 100;

type Chunk = readonly [type: string, content: Buffer];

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
export function apngLayers(bytes: Buffer, canvas: Size): Layer[] {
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
    const [width, height, left, top] = [CONTROL.width, CONTROL.height, CONTROL.left, CONTROL.top].map((at) =>
      control.readUInt32BE(at),
    );
    const seconds =
      control.readUInt16BE(CONTROL.numerator) / (control.readUInt16BE(CONTROL.denominator) || DEFAULT_DENOMINATOR);
    const file = (): Buffer => {
      if (left + width > canvas.width || top + height > canvas.height)
        throw new InputError("a frame reaches outside the picture");
      const header = Buffer.from(chunks[0][1]);
      control.copy(header, 0, CONTROL.width, CONTROL.left);
      const own: Chunk[] = [["IHDR", header], ...shared, ["IDAT", Buffer.concat(data)], ["IEND", Buffer.alloc(0)]];
      return Buffer.concat([bytes.subarray(0, SIGNATURE_BYTES), ...own.map(writeChunk)]);
    };
    const disposal = DISPOSALS[control[CONTROL.dispose]] ?? "keep";
    return {
      left,
      top,
      width,
      height,
      delayMs: Math.round(seconds * 1000),
      blends: !!control[CONTROL.blend],
      disposal,
      file,
    };
  });
}

/** Streams a capture's text from a file, which may be gzipped or UTF-16. */
import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../common/errors";

export const MAX_CAPTURE_MB = 2048;
const GZIP = 0x1f8b;
const ZIP = 0x504b;
const UTF16: Readonly<Record<number, string>> = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" };

export interface CapturePiece {
  readonly text: string;
  /** How much of the file has been read, from 0 to 1; absent for a pipe. */
  readonly share?: number;
}

/** The first two bytes as a number, and the whole stream again. */
async function sniff(source: AsyncIterable<Buffer>): Promise<[number, AsyncIterable<Buffer>]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* whole(): AsyncIterable<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [(head[0] << 8) | head[1], whole()];
}

export async function* readCapture(path: string, limitMb = MAX_CAPTURE_MB): AsyncIterable<CapturePiece> {
  const limit = limitMb * 2 ** 20;
  const tooLarge = new InputError(`larger than the limit of ${limitMb} MB`);
  const { size } = statSync(path);
  if (size > limit) throw tooLarge;
  const file = createReadStream(path);
  try {
    let [mark, bytes] = await sniff(file);
    if (mark === ZIP)
      throw new InputError(
        "this is a ZIP archive or an analyser's session file; export the capture as a value change dump",
      );
    // A failure reaches the loop below through the stream that `pipeline` returns.
    if (mark === GZIP) [mark, bytes] = await sniff(pipeline(bytes, createGunzip(), () => undefined));
    const decoder = new TextDecoder(UTF16[mark] ?? "utf-8");
    let total = 0;
    for await (const chunk of bytes) {
      total += chunk.length;
      if (total > limit) throw tooLarge;
      yield { text: decoder.decode(chunk, { stream: true }), share: size ? file.bytesRead / size : undefined };
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code?.startsWith("Z_"))
      throw new InputError(`the gzip data is ${code === "Z_BUF_ERROR" ? "cut short" : "damaged"}`);
    throw error;
  } finally {
    file.destroy();
  }
}

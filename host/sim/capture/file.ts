/** Streams a capture from a file: a sigrok session, or text that may be gzipped or UTF-16. */
import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../common/errors";
import type { CaptureListener } from "./source";
import { TextReader } from "./text";

export const MAX_CAPTURE_MB = 2048;
const GZIP = 0x1f8b;
const ZIP = 0x504b;
const UTF16: Readonly<Record<number, string>> = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" };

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

/** Yields how much of the file has been read, from 0 to 1, or nothing for a pipe. */
export async function* readCapture(
  path: string,
  listener: CaptureListener,
  limitMb = MAX_CAPTURE_MB,
): AsyncIterable<number | undefined> {
  const limit = limitMb * 2 ** 20;
  const tooLarge = new InputError(`larger than the limit of ${limitMb} MB`);
  const { size } = statSync(path);
  if (size > limit) throw tooLarge;
  const file = createReadStream(path);
  try {
    let [mark, bytes] = await sniff(file);
    if (mark === ZIP) {
      if (!size) throw new InputError("a sigrok session cannot be read from a pipe; name its file");
      const { readSigrok } = await import("./sigrok.js");
      return yield* readSigrok(path, listener, limitMb);
    }
    // A failure reaches the loop below through the stream that `pipeline` returns.
    if (mark === GZIP) [mark, bytes] = await sniff(pipeline(bytes, createGunzip(), () => undefined));
    const decoder = new TextDecoder(UTF16[mark] ?? "utf-8");
    const reader = new TextReader(listener);
    let total = 0;
    for await (const chunk of bytes) {
      total += chunk.length;
      if (total > limit) throw tooLarge;
      reader.push(decoder.decode(chunk, { stream: true }));
      yield size ? file.bytesRead / size : undefined;
    }
    reader.end();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code?.startsWith("Z_"))
      throw new InputError(`the gzip data is ${code === "Z_BUF_ERROR" ? "cut short" : "damaged"}`);
    throw error;
  } finally {
    file.destroy();
  }
}

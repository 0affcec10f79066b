/** Streams a sigrok session file: a ZIP archive of a `metadata` text and numbered chunks of raw samples. */
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import { open, type Entry, type Options, type ZipFile } from "yauzl";
import { InputError } from "../../common/errors";
import { periodOfRate, type CaptureListener, type Signal } from "./source";

const MAX_ENTRIES = 100_000;
const MAX_METADATA_BYTES = 1 << 20;
const MAX_SAMPLE_BYTES = 8;

interface Session {
  readonly signals: Signal[];
  readonly periodNs: number;
  readonly sampleBytes: number;
  /** The name of the samples' one entry, or the stem of their chunks. */
  readonly stem: string;
}

function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ENTRIES) throw new InputError(`the session has more parts than the limit of ${MAX_ENTRIES}`);
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => entries.set(entry.fileName, entry));
    zip.on("end", () => resolve(entries)).on("error", reject);
  });
}

async function* unpack(zip: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  let checksum = 0;
  const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
    zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  for await (const bytes of stream) {
    checksum = crc32(bytes, checksum);
    yield bytes;
  }
  if (checksum !== entry.crc32) throw new InputError("the session is damaged: a checksum is wrong");
}

async function readSession(zip: ZipFile, metadata: Entry | undefined): Promise<Session> {
  if (!metadata || metadata.uncompressedSize > MAX_METADATA_BYTES)
    throw new InputError("this ZIP archive is not a sigrok session; export the capture as VCD or CSV");
  const pieces = [];
  for await (const bytes of unpack(zip, metadata)) pieces.push(bytes);
  const [, device = ""] = Buffer.concat(pieces)
    .toString()
    .split(/^\[device \d+\]/m);
  const fields = new Map(
    Array.from(device.matchAll(/^([\w ]+)=(.*)$/gm), ([, key, text]) => [key.trim(), text.trim()]),
  );

  const stem = fields.get("capturefile");
  const sampleBytes = Number(fields.get("unitsize"));
  const periodNs = periodOfRate(fields.get("samplerate") ?? "");
  if (!stem) throw new InputError("the session has no logic channels");
  if (!periodNs) throw new InputError("the session has no sample rate, so its times mean nothing");
  if (!(Number.isInteger(sampleBytes) && sampleBytes >= 1 && sampleBytes <= MAX_SAMPLE_BYTES))
    throw new InputError(`the session's samples must have 1 to ${MAX_SAMPLE_BYTES} bytes`);
  const signals = Array.from({ length: sampleBytes * 8 }, (_, bit) => ({
    id: String(bit),
    scope: [],
    name: fields.get(`probe${bit + 1}`) ?? "",
    width: 1,
  }));
  return { signals: signals.filter(({ name }) => name), periodNs, sampleBytes, stem };
}

function sampleChunks(entries: ReadonlyMap<string, Entry>, stem: string): Entry[] {
  const whole = entries.get(stem);
  if (whole) return [whole];
  return [...entries.keys()]
    .filter((name) => name.startsWith(`${stem}-`))
    .map((_, index) => {
      const chunk = entries.get(`${stem}-${index + 1}`);
      if (!chunk) throw new InputError(`the session is damaged: part ${index + 1} of its samples is missing`);
      return chunk;
    });
}

/** Turns raw samples into changes. A piece may end inside a sample. */
class SampleScanner {
  /** How many bytes it has seen. */
  offset = 0;
  private readonly last: Uint8Array;

  constructor(
    private readonly session: Session,
    private readonly listener: CaptureListener,
  ) {
    this.last = new Uint8Array(session.sampleBytes);
  }

  push(bytes: Buffer): void {
    const { last, offset } = this;
    const size = last.length;
    let lane = offset % size;
    const isIdle = offset >= size && this.repeatsLast(bytes, lane);
    for (let at = 0; at < bytes.length && !isIdle; at++) {
      const changed = offset + at < size ? 0xff : bytes[at] ^ last[lane];
      if (changed) this.report(Math.floor((offset + at) / size), lane, changed, (last[lane] = bytes[at]));
      if (++lane === size) lane = 0;
    }
    this.offset += bytes.length;
  }

  /** Most pieces hold no change, and a native comparison finds that out soonest. */
  private repeatsLast(bytes: Buffer, lane: number): boolean {
    const size = this.last.length;
    return (
      bytes.length > size &&
      bytes.subarray(0, size).every((byte, at) => byte === this.last[(lane + at) % size]) &&
      bytes.subarray(size).equals(bytes.subarray(0, -size))
    );
  }

  private report(sample: number, lane: number, changed: number, levels: number): void {
    this.listener.time(sample * this.session.periodNs);
    for (let bit = 0; bit < 8; bit++)
      if ((changed >> bit) & 1) this.listener.value(String(lane * 8 + bit), (levels >> bit) & 1 ? "1" : "0");
  }
}

/** A failure of the archive's reader, as opposed to one of the file system or of ours. */
function damage(error: unknown): unknown {
  if (error instanceof InputError || (error as NodeJS.ErrnoException).syscall) return error;
  return new InputError(`the session is damaged or cut short (${(error as Error).message.split(".")[0]})`);
}

/** Yields the share that has been read, from 0 to 1. */
export async function* readSigrok(path: string, listener: CaptureListener, limitMb: number): AsyncIterable<number> {
  let zip: ZipFile | undefined;
  try {
    zip = await promisify<string, Options, ZipFile>(open)(path, { autoClose: false });
    const entries = await listEntries(zip);
    const session = await readSession(zip, entries.get("metadata"));
    const chunks = sampleChunks(entries, session.stem);
    const total = chunks.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (total > limitMb * 2 ** 20) throw new InputError(`its samples are larger than the limit of ${limitMb} MB`);
    if (total < session.sampleBytes) throw new InputError("the capture has no samples");
    listener.definitions(session.signals, session.periodNs);
    const scanner = new SampleScanner(session, listener);
    for (const chunk of chunks) {
      for await (const bytes of unpack(zip, chunk)) {
        scanner.push(bytes);
        yield scanner.offset / total;
      }
    }
  } catch (error) {
    throw damage(error);
  } finally {
    zip?.close();
  }
}

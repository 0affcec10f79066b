/** Compiles the parts of a program on demand, from the comment that archive.ts describes. */
import { Checksum, Head, Life, MAGIC, MOST_WORDS, PART_HEADER, Ruler } from "./archive";
import type { Loader } from "./parts";

/** The sector at which the program starts. */
const RP2040_SECTOR = 4;
const RP2350_SECTOR = 16;
/** A program ends in a zero, and flash without one is erased. */
const ERASED = 255;
/** With this share of the heap in use, the loader forgets the parts that were not asked for in so many milliseconds. */
const NEARLY_FULL = 0.75;
const IDLE_MS = 1000;
/** Enough to be rid of what only the start needed. After that, the same parts would go and come back again and again. */
const MOST_PURGES = 3;

type Parts = Record<number, unknown>;

export const openArchive = (id: number): Loader => {
  const isRp2350 = (global.process as Kaluma.Process).arch == "cortex-m33";
  const flash = new (require("flash").Flash)(isRp2350 ? RP2350_SECTOR : RP2040_SECTOR);
  const decoder = new TextDecoder();
  const word = new Uint32Array(1);
  const lasting: Parts = {};
  // The other parts: those that were asked for since the last look at the heap, and those that were not.
  let recent: Parts = {};
  let idle: Parts = {};
  let purges = 0;
  let lookedAtMs = Date.now();

  const refuse = (): never => {
    throw new Error("a part of gifar-lcm is missing or changed: upload the whole program again, with its comments");
  };
  const bytesAt = (offset: number, count: number): Uint8Array => {
    const bytes = new Uint8Array(count);
    flash.read(0, bytes, offset);
    return bytes;
  };
  const wordAt = (offset: number): number => {
    flash.read(0, word, offset);
    return word[0];
  };
  const numbersAt = (offset: number, count: number): number[] =>
    new TextDecoder("ascii").decode(bytesAt(offset, count)).split(" ").map(Number);

  /** Looks at one character in each ruler's length, and jumps over the archives of other pasted files. */
  const findStart = (): number => {
    for (let offset = 0; ;) {
      const character = wordAt(offset) & 0xff;
      const head = offset + Ruler.End - character;
      if (!character || character == ERASED) refuse();
      if (wordAt(head + Head.Magic) != MAGIC || head <= offset) offset += Ruler.Length;
      else if (wordAt(head + Head.Id) == id) return head;
      else offset = head + (numbersAt(head + Head.Size, Head.End - Head.Size)[0] || Head.End);
    }
  };
  const start = findStart();

  /** An upload replaces the text under a running program, so every read checks that this archive is still there. */
  const read = (place: number, count: number): Uint8Array =>
    wordAt(start + Head.Id) == id ? bytesAt(start + place, count) : refuse();

  const checkedCode = (place: number, words: number, checksum: number): string => {
    const bytes = read(place, (words & MOST_WORDS) * 4);
    const all = new Uint32Array(bytes.buffer);
    for (let at = 0; at < all.length; at += Checksum.Words)
      checksum -= Math.hypot.apply(0, all.subarray(at, at + Checksum.Words) as never);
    return Math.abs(checksum) < Checksum.Tolerance ? decoder.decode(bytes) : refuse();
  };

  const makeRoom = (): void => {
    const heap = (global.process as Kaluma.Process).memoryUsage();
    const isFull = heap.heapUsed > NEARLY_FULL * heap.heapTotal;
    idle = isFull && ++purges <= MOST_PURGES ? recent : Object.assign(idle, recent);
    recent = {};
    lookedAtMs = Date.now();
  };

  const compile = (place: number): unknown => {
    if (Date.now() - lookedAtMs > IDLE_MS) makeRoom();
    const header = numbersAt(start + place, PART_HEADER);
    const body = Function("" + Object.keys(load.scope), checkedCode(place + PART_HEADER, header[1], header[2]));
    const exports = body.apply(0, Object.values(load.scope));
    if (header[0] != Life.OneUse) (header[0] == Life.Forever ? lasting : recent)[place] = exports;
    return exports;
  };

  const wake = (place: number): unknown => {
    recent[place] = idle[place];
    delete idle[place];
    return recent[place];
  };

  const load = ((place) => recent[place] || lasting[place] || (idle[place] ? wake : compile)(place)) as Loader;
  load.scope = { __lp: load };
  load.text = (place, length) => ({
    length,
    substr: (at, count) => decoder.decode(read(place + at, count)),
    asciiCodes: (at, count) => read(place + at, count),
  });
  return load;
};

/** Compiles the parts of a program on demand, from the comment that archive.ts describes. Pasted files share one copy of this. */
import { Checksum, Head, Life, MAGIC, MOST_WORDS, PART_HEADER, Ruler } from "./archive";
import { collectGarbage, isNearlyFull } from "./heap.kaluma";
import type { Loader } from "./parts";

/** The sector at which the program starts. */
const RP2040_SECTOR = 4;
const RP2350_SECTOR = 16;
/** A program ends in a zero, and flash without one is erased. */
const ERASED = 255;
/** So many passing parts are worth forgetting before their turn has ended. */
const MANY_PARTS = 12;

const isRp2350 = (global.process as Kaluma.Process).arch == "cortex-m33";
const flash = new (require("flash").Flash)(isRp2350 ? RP2350_SECTOR : RP2040_SECTOR);
const decoder = new TextDecoder();
const word = new Uint32Array(1);
/** The exports of parts, by their keys. A part that was forgotten leaves its key behind. */
const loaded: Record<number, unknown> = {};
/** The keys of the parts that go at the end of this turn of the event loop. */
const passing: number[] = [];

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

/** Gives three numbers at most. */
const numbersAt = (offset: number, count: number): number[] =>
  new TextDecoder("ascii").decode(bytesAt(offset, count)).split(" ", 3).map(Number);

/** Looks at one character in each ruler's length, and jumps over the archives of other pasted files. */
const findArchive = (id: number): number => {
  for (let offset = 0; ;) {
    const character = wordAt(offset) & 0xff;
    const head = offset + Ruler.End - character;
    if (!character || character == ERASED) refuse();
    if (wordAt(head + Head.Magic) != MAGIC || head <= offset) offset += Ruler.Length;
    else if (wordAt(head + Head.Id) == id) return head;
    else offset = head + (numbersAt(head + Head.Size, Head.End - Head.Size)[0] || Head.End);
  }
};

const checkedCode = (bytes: Uint8Array, checksum: number): string => {
  const words = new Uint32Array(bytes.buffer);
  for (let at = 0; at < words.length; at += Checksum.Words)
    checksum -= Math.hypot.apply(0, words.subarray(at, at + Checksum.Words) as never);
  return Math.abs(checksum) < Checksum.Tolerance ? decoder.decode(bytes) : refuse();
};

const forgetPassing = (): void => {
  while (passing.length) loaded[passing.pop()!] = undefined;
};

/** Code stays for long, so it should not end up between pieces of garbage. */
const makeRoom = (): void => {
  if (!isNearlyFull()) return;
  collectGarbage();
  if (passing.length > MANY_PARTS && isNearlyFull()) forgetPassing();
};

const keep = (key: number, exports: unknown, life: Life): void => {
  const isPassing = life == Life.OneTurn || (life == Life.FirstTurn && !(key in loaded));
  if (isPassing && passing.push(key) == 1) Promise.resolve().then(forgetPassing);
  loaded[key] = exports;
};

export const openArchive = (id: number): Loader => {
  const start = findArchive(id);
  /** An upload replaces the text under a running program, so every read checks that this archive is still there. */
  const read = (place: number, count: number): Uint8Array =>
    wordAt(start + Head.Id) == id ? bytesAt(start + place, count) : refuse();

  const compile = (place: number, key: number): unknown => {
    makeRoom();
    const header = numbersAt(start + place, PART_HEADER);
    const size = (header[1] & MOST_WORDS) * 4;
    const exports = Function("__lp", checkedCode(read(place + PART_HEADER, size), header[2]))(load);
    if (header[0] != Life.OneUse) keep(key, exports, header[0]);
    return exports;
  };

  const load = ((place, key) => loaded[key || place] || compile(place, key || place)) as Loader;
  load.read = (place, count) => decoder.decode(read(place, count));
  load.text = (place, length) => ({
    length,
    substr: (at, count) => decoder.decode(read(place + at, count)),
    asciiCodes: (at, count) => read(place + at, count),
  });
  return load;
};

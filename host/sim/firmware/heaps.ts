/** Reads each firmware's heap from the chip's RAM, which costs the program no time. An image has no symbols, so each is found by its shape. */
import type { Chip } from "../board/chip";

/** In bytes. */
export interface HeapUse {
  readonly size: number;
  readonly used: number;
  /** The most that was in use since the board's last reset. */
  readonly peak: number;
}

export interface Heap {
  read(): HeapUse;
}

/** The words of JerryScript's jmem_heap_stats_t: the size, and then six pairs of a count and its peak. */
const STATS_PAIRS = 6;
const JERRY_HEADER_BYTES = 8;
const KB = 1024;

/** JerryScript keeps its own figures. They include garbage, which it collects only now and then. */
export function findKalumaHeap({ sram }: Chip): Heap | undefined {
  const words = new Uint32Array(sram.buffer, sram.byteOffset, sram.length / 4);
  const isStats = (size: number, at: number): boolean => {
    if (size < 32 * KB || size > sram.length || (size + JERRY_HEADER_BYTES) % KB || !words[at + 1]) return false;
    const pairs = Array.from({ length: STATS_PAIRS }, (_, pair) => words.subarray(at + 1 + 2 * pair));
    return pairs.every(([count, peak]) => count <= peak && peak <= size);
  };
  const at = words.findIndex(isStats);
  return at < 0 ? undefined : { read: () => ({ size: words[at], used: words[at + 1], peak: words[at + 2] }) };
}

/** A JsVar of a build with 14-bit references. */
const BLOCK_BYTES = 14;
const REFERENCE_MASK = 0x3fff;
const FLAGS_BYTE = 12;
const TYPE_MASK = 0x3f;
const LOCKS_MASK = 0x3c00;
/** Each link's first bit. */
const enum Link {
  NextSibling = 32,
  FirstChild = 60,
  LastChild = 82,
}
/** From JsVarFlags in Espruino's jsvar.h. */
const enum Type {
  Root = 1,
  Array = 3,
  ArrayBuffer = 4,
  FunctionReturn = 9,
  FirstName = 14,
  FirstNameWithValue = 16,
  FirstString = 18,
  LastNameWithValue = 22,
  LastName = 27,
  FlatString = 38,
  NativeString = 39,
}
/** So many free blocks in a row are taken for the heap. */
const FREE_RUN = 64;

/** Espruino keeps no peak, so each reading counts the blocks that a collection would keep, as its own marking does. */
class EspruinoHeap implements Heap {
  private peak = 0;

  constructor(
    private readonly view: DataView,
    /** Where block 0 would be: references count from 1. */
    private readonly base: number,
    private readonly count: number,
  ) {}

  read(): HeapUse {
    const used = this.countLive();
    this.peak = Math.max(this.peak, used);
    return { size: this.count * BLOCK_BYTES, used: used * BLOCK_BYTES, peak: this.peak * BLOCK_BYTES };
  }

  private flags(block: number): number {
    return this.view.getUint16(this.base + block * BLOCK_BYTES + FLAGS_BYTE, true);
  }

  private link(block: number, bit: Link): number {
    return (this.view.getUint32(this.base + block * BLOCK_BYTES + (bit >> 3), true) >>> (bit & 7)) & REFERENCE_MASK;
  }

  /** A flat string's bytes fill the blocks after its own. */
  private span(block: number): number {
    if ((this.flags(block) & TYPE_MASK) !== Type.FlatString) return 1;
    return 1 + Math.ceil(this.view.getUint32(this.base + block * BLOCK_BYTES, true) / BLOCK_BYTES);
  }

  private countLive(): number {
    const marked = new Uint8Array(this.count + 1);
    const pending: number[] = [];
    const mark = (block: number): boolean => {
      if (!block || block > this.count || marked[block]) return false;
      marked[block] = 1;
      return pending.push(block) > 0;
    };
    for (let block = 1; block <= this.count; block += this.span(block)) if (this.flags(block) & LOCKS_MASK) mark(block);
    let live = 0;
    for (const block of pending) {
      const type = this.flags(block) & TYPE_MASK;
      const holdsValue = type >= Type.FirstNameWithValue && type <= Type.LastNameWithValue;
      const isName = type >= Type.FirstName && type <= Type.LastName;
      live += this.span(block);
      if (type >= Type.FirstString && type !== Type.FlatString && type !== Type.NativeString)
        mark(this.link(block, Link.LastChild));
      if (isName) mark(this.link(block, Link.NextSibling));
      if (type === Type.Root || (type >= Type.Array && type <= Type.FunctionReturn) || (isName && !holdsValue))
        mark(this.link(block, Link.FirstChild));
    }
    return Math.min(live, this.count);
  }
}

/** In a fresh interpreter, the free blocks run to the end of the heap, and each names the next. */
export function findEspruinoHeap({ sram, sramView }: Chip): Heap | undefined {
  const next = (at: number): number => sramView.getUint16(at + Link.NextSibling / 8, true);
  for (let at = 0; at < sram.length - FREE_RUN * BLOCK_BYTES; at += 2) {
    const first = next(at) - 1;
    let run = 1;
    while (first > 0 && at + (run + 1) * BLOCK_BYTES < sram.length && next(at + run * BLOCK_BYTES) === first + run + 1)
      run++;
    const base = at - first * BLOCK_BYTES;
    const isRoot = base >= 0 && (sram[base + BLOCK_BYTES + FLAGS_BYTE] & TYPE_MASK) === Type.Root;
    if (run >= FREE_RUN && isRoot) return new EspruinoHeap(sramView, base, first + run);
  }
  return undefined;
}

import { RAM_START } from "../../board/chip";

/** Above the chip's own RAM, which holds the stack, and so large that an address is not soon used again. */
const ADDRESSES = { first: RAM_START + 2 ** 20, end: RAM_START + 2 ** 28 };
/** Around each buffer: reading here gives junk, as the neighbouring variables would. */
export const MARGIN = 2 ** 12;

export interface Block {
  readonly address: number;
  readonly view: DataView;
}

/** The bytes of a flat string follow its variable, which has this size. */
export const VARIABLE_BYTES = 14;

/** A buffer that neither moves nor is freed, with the number of its locks. */
export interface Locked {
  readonly buffer: ArrayBufferLike;
  readonly address: number;
  count: number;
}

/** Gives buffers their addresses, when a program first asks for them. */
export class Memory {
  private next = ADDRESSES.first;
  /** By ascending address. */
  private blocks: Block[] = [];
  private byBuffer = new Map<ArrayBufferLike, Block>();
  private readonly moved = new WeakSet<ArrayBufferLike>();
  private locks: Locked[] = [];

  /** `movesAnywhere` tells whether a moved buffer may lie at any address, as in release 2v29. */
  constructor(private readonly movesAnywhere: () => boolean) {}

  get locked(): Locked[] {
    return this.locks;
  }

  place(buffer: ArrayBufferLike): Block {
    const known = this.byBuffer.get(buffer);
    if (known) return known;
    if (this.next + buffer.byteLength > ADDRESSES.end) {
      this.forgetUnlocked();
      this.next = ADDRESSES.first;
    }
    const start = this.next;
    const end = start + buffer.byteLength + 2 * MARGIN;
    const inTheWay = this.locks.find((lock) => lock.address < end + MARGIN && start < endOf(lock));
    // Flat strings start on a word, and not on anything larger.
    this.next = ((inTheWay ? endOf(inTheWay) : end) & ~7) + (this.blocks.length % 2 ? 8 : 12);
    if (inTheWay) return this.place(buffer);
    return this.put(buffer, start + MARGIN + (this.moved.has(buffer) && this.movesAnywhere() ? 1 : 0));
  }

  /** The block that an address lies in, or next to. */
  near(address: number): Block | undefined {
    const block = this.blocks[this.countUpTo(address + MARGIN) - 1];
    return block && address < block.address + block.view.byteLength + MARGIN ? block : undefined;
  }

  lock(buffer: ArrayBufferLike, change: 1 | -1): void {
    let lock = this.locks.find((each) => each.buffer === buffer);
    if (!lock) this.locks.push((lock = { buffer, address: this.place(buffer).address, count: 0 }));
    lock.count += change;
    if (lock.count < 0) throw new Error("the program unlocked a variable that it had not locked");
    this.locks = this.locks.filter(({ count }) => count);
  }

  /** Starts a new heap, in which these buffers lie where they lay when it was saved. */
  restore(locks: Locked[]): void {
    this.locks = locks;
    this.forgetUnlocked();
  }

  /** Moves every buffer that is not locked. */
  defragment(): void {
    for (const buffer of this.byBuffer.keys()) this.moved.add(buffer);
    this.forgetUnlocked();
  }

  private forgetUnlocked(): void {
    this.blocks = [];
    this.byBuffer = new Map();
    for (const { buffer, address } of this.locks) this.put(buffer, address);
  }

  private put(buffer: ArrayBufferLike, address: number): Block {
    const block = { address, view: new DataView(buffer) };
    this.blocks.splice(this.countUpTo(address), 0, block);
    this.byBuffer.set(buffer, block);
    return block;
  }

  /** How many blocks start at the address or before it. */
  private countUpTo(address: number): number {
    let [low, high] = [0, this.blocks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.blocks[middle].address <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function endOf({ address, buffer }: Locked): number {
  return address + buffer.byteLength + MARGIN;
}

import { RAM_START } from "../../board/chip";

/** Above the chip's own RAM, which holds the stack, and so large that an address is not soon used again. */
const ADDRESSES = { first: RAM_START + 2 ** 20, end: RAM_START + 2 ** 28 };
/** Around each buffer: reading here gives junk, as the neighbouring variables would. */
export const MARGIN = 2 ** 12;

export interface Block {
  readonly address: number;
  readonly view: DataView;
}

/** Gives buffers their addresses, when a program first asks for them. */
export class Memory {
  private next = ADDRESSES.first;
  /** By ascending address. */
  private blocks: Block[] = [];
  private byBuffer = new Map<ArrayBufferLike, Block>();

  place(buffer: ArrayBufferLike): Block {
    let block = this.byBuffer.get(buffer);
    if (block) return block;
    if (this.next + buffer.byteLength > ADDRESSES.end) {
      this.defragment();
      this.next = ADDRESSES.first;
    }
    block = { address: this.next + MARGIN, view: new DataView(buffer) };
    // Flat strings start on a word, and not on anything larger.
    this.next = ((block.address + buffer.byteLength + MARGIN) & ~7) + (this.blocks.length % 2 ? 8 : 12);
    this.blocks.push(block);
    this.byBuffer.set(buffer, block);
    return block;
  }

  /** The block that an address lies in, or next to. */
  near(address: number): Block | undefined {
    const block = this.blocks.findLast((each) => each.address - MARGIN <= address);
    return block && address < block.address + block.view.byteLength + MARGIN ? block : undefined;
  }

  /** Moves every buffer. */
  defragment(): void {
    this.blocks = [];
    this.byBuffer = new Map();
  }
}

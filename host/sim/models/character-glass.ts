/** Lays a character controller's RAM out on the glass. */
import type { CharacterGlass } from "../../../modules/catalogue";
import { UNDEFINED_DOT, type Glass } from "../panel";
import { LINE_CELLS, SECOND_LINE, type CharacterChip } from "./chips/character";
import { UNWRITTEN, type Ram } from "./chips/ram";
import { ROM_A02 } from "./roms";

export const CELL_WIDTH = 5;
export const CELL_HEIGHT = 8;
const SPACE = 0x20;
const FULL_ROW = 0x1f;
/** Codes 8 to 15 show the same slots as 0 to 7. */
const CUSTOM_CODES = 16;
const SLOTS = 8;
const BLINK_NS = 409.6e6;
const NOT_SCANNED = -1;

function isCustom(code: number): boolean {
  return code !== UNWRITTEN && code < CUSTOM_CODES;
}

function hexList(bytes: readonly number[]): string {
  return bytes.map((byte) => (byte === UNWRITTEN ? "??" : byte.toString(16).padStart(2, "0"))).join(" ");
}

function paintRow(dots: Uint8Array, at: number, row: number): void {
  for (let x = 0; x < CELL_WIDTH; x++)
    dots[at + x] = row === UNWRITTEN ? UNDEFINED_DOT : (row >> (CELL_WIDTH - 1 - x)) & 1;
}

export function iconDots(icons: Ram): Uint8Array {
  const dots = new Uint8Array(icons.cells.length * CELL_WIDTH);
  icons.cells.forEach((row, address) => paintRow(dots, address * CELL_WIDTH, row));
  return dots;
}

export class CharacterView {
  constructor(
    private readonly chip: CharacterChip,
    private readonly layout: CharacterGlass,
  ) {}

  /** Where the cursor is on the glass, or null. */
  cursor(): { col: number; row: number } | null {
    const cell = this.cellIndices().indexOf(this.cursorIndex());
    return cell < 0 ? null : { col: cell % this.layout.cols, row: Math.floor(cell / this.layout.cols) };
  }

  dump(): string {
    const { cols, rows } = this.layout;
    const codes = this.cellIndices().map((index) => this.code(index));
    const slots = [...new Set(codes.filter(isCustom).map((code) => code % SLOTS))].sort();
    return [
      ...Array.from({ length: rows }, (_, row) => hexList(codes.slice(row * cols, (row + 1) * cols))),
      ...slots.map(
        (slot) => `cgram ${slot}: ${hexList(Array.from({ length: CELL_HEIGHT }, (_, y) => this.glyphRow(slot, y)))}`,
      ),
      "",
    ].join("\n");
  }

  glass(timeNs = 0): Glass {
    const { cols, rows } = this.layout;
    const { doubleHeight, cursorOn, blinkOn } = this.chip.registers;
    const width = cols * CELL_WIDTH;
    const dots = new Uint8Array(width * rows * CELL_HEIGHT);
    const block = blinkOn && Math.floor(timeNs / BLINK_NS) % 2 === 0;
    this.cellIndices().forEach((index, cell) => {
      const top = Math.floor(cell / cols) * CELL_HEIGHT;
      for (let y = top; y < top + CELL_HEIGHT; y++) {
        const glyphY = doubleHeight ? y >> 1 : y - top;
        const covered = index === this.cursorIndex() && (block || (cursorOn && glyphY === CELL_HEIGHT - 1));
        paintRow(
          dots,
          y * width + (cell % cols) * CELL_WIDTH,
          covered ? FULL_ROW : this.glyphRow(this.code(index), glyphY),
        );
      }
    });
    return { on: true, width, height: rows * CELL_HEIGHT, dots };
  }

  /** NaN matches no cell. */
  private cursorIndex(): number {
    const { address, addressTarget } = this.chip.registers;
    const index = this.chip.cellIndex(address);
    return addressTarget === "ddram" && index >= 0 ? index : NaN;
  }

  /** The DDRAM index that each cell shows, in reading order. */
  private cellIndices(): number[] {
    const { cols, rows, addresses } = this.layout;
    const { lines, doubleHeight, displayShift } = this.chip.registers;
    const runLength = (cols * rows) / addresses.length;
    return addresses.flatMap((start) =>
      Array.from({ length: runLength }, (_, cell) => {
        const offset = ((start % SECOND_LINE) + cell + displayShift) % this.chip.lineLength();
        if (start < SECOND_LINE || doubleHeight) return offset;
        return lines === 2 ? LINE_CELLS + offset : NOT_SCANNED;
      }),
    );
  }

  private code(index: number): number {
    return index === NOT_SCANNED ? SPACE : this.chip.ddram.cells[index];
  }

  private glyphRow(code: number, y: number): number {
    if (code === UNWRITTEN) return UNWRITTEN;
    if (!isCustom(code)) return (this.layout.rom === "A02" ? ROM_A02 : this.chip.rom)[code * CELL_HEIGHT + y];
    const row = this.chip.cgram.cells[(code % SLOTS) * CELL_HEIGHT + y];
    return row === UNWRITTEN ? row : row & FULL_ROW;
  }
}

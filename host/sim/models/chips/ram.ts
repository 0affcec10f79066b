import { UNDEFINED_DOT } from "../../panel";
import type { Random } from "../random";

export const UNWRITTEN = -1;
/** What a read of unwritten RAM gives: anything but a tidy 0. */
export const GARBAGE = 0xa5;

/** Bytes that know whether anything wrote them. */
export class Ram {
  readonly cells: Int16Array;

  constructor(size: number) {
    this.cells = new Int16Array(size).fill(UNWRITTEN);
  }

  lose(): void {
    this.cells.fill(UNWRITTEN);
  }

  read(index: number): number {
    const cell = this.cells[index] ?? UNWRITTEN;
    return cell === UNWRITTEN ? GARBAGE : cell;
  }

  dot(index: number, bit: number): number {
    const cell = this.cells[index];
    return cell === UNWRITTEN ? UNDEFINED_DOT : (cell >> bit) & 1;
  }

  corrupt(random: Random): void {
    const { cells } = this;
    for (let left = 1 + random(cells.length >> 1); left > 0; left--) cells[random(cells.length)] = random(256);
  }

  /** For reports: unwritten bytes are null. */
  list(mask = 0xff): (number | null)[] {
    return Array.from(this.cells, (cell) => (cell === UNWRITTEN ? null : cell & mask));
  }
}

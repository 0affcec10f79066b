/** The shapes of Espruino's `Graphics`, pixel for pixel. */
import { bytesOf } from "../bytes";
import type { Value } from "../js/code";
import { FlatString, storageOf } from "./values";

export const STATE = "\xffgfx";

/** The firmware's packed JsGraphicsData, which lives in a hidden string that a program can patch. */
const FIELDS = {
  flags: [1, "Uint16"],
  width: [3, "Uint16"],
  height: [5, "Uint16"],
  bpp: [7, "Uint8"],
  color: [8, "Uint32"],
  background: [12, "Uint32"],
  font: [16, "Uint16"],
  cursorX: [18, "Int16"],
  cursorY: [20, "Int16"],
  alignment: [26, "Uint8"],
  clipLeft: [27, "Uint16"],
  clipTop: [29, "Uint16"],
  clipRight: [31, "Uint16"],
  clipBottom: [33, "Uint16"],
  x1: [35, "Int16"],
  y1: [37, "Int16"],
  x2: [39, "Int16"],
  y2: [41, "Int16"],
} as const;
const STATE_BYTES = 43;

export const Flag = { ZIGZAG: 1, VERTICAL_BYTE: 2, MSB: 4, SWAP_XY: 16, INVERT_X: 32, INVERT_Y: 64 } as const;
/** The flags for each number of quarter turns. */
export const ROTATIONS = [0, Flag.SWAP_XY | Flag.INVERT_X, Flag.INVERT_X | Flag.INVERT_Y, Flag.SWAP_XY | Flag.INVERT_Y];
export const NOTHING_MODIFIED = { x1: 32767, y1: 32767, x2: -32768, y2: -32768 } as const;

type State = Record<keyof typeof FIELDS, number>;
export type Point = [x: number, y: number];

/** A `Graphics` object, unpacked for one call. */
export class Canvas {
  readonly state = {} as State;
  private readonly packed: DataView;
  private readonly bytes: Uint8Array;

  constructor(readonly object: Value) {
    const packed = object[STATE] ?? "\0".repeat(STATE_BYTES);
    this.packed = new DataView(
      (object[STATE] = packed instanceof FlatString ? packed : new FlatString(bytesOf(packed).buffer)).buffer,
    );
    this.bytes = storageOf(object.buffer);
    for (const [name, [offset, type]] of Object.entries(FIELDS))
      this.state[name as keyof State] = this.packed[`get${type}`](offset, true);
  }

  pack(): void {
    for (const [name, [offset, type]] of Object.entries(FIELDS))
      this.packed[`set${type}`](offset, this.state[name as keyof State], true);
  }

  toDevice(x: number, y: number): Point {
    const { flags, width, height } = this.state;
    const [across, down] = flags & Flag.SWAP_XY ? [y, x] : [x, y];
    return [flags & Flag.INVERT_X ? width - across - 1 : across, flags & Flag.INVERT_Y ? height - down - 1 : down];
  }

  /** The right edge of the clip rectangle, as the program sees it. */
  get lastColumn(): number {
    const { flags, width, height, clipLeft, clipTop, clipRight, clipBottom } = this.state;
    if (flags & Flag.SWAP_XY) return flags & Flag.INVERT_Y ? height - 1 - clipTop : clipBottom;
    return flags & Flag.INVERT_X ? width - 1 - clipLeft : clipRight;
  }

  getPixel(atX: number, atY: number): number {
    const [x, y] = this.toDevice(atX, atY);
    if (x < 0 || y < 0 || x >= this.state.width || y >= this.state.height) return 0;
    const [index, shift] = this.locate(x, y);
    return (this.bytes[index] >> shift) & this.mask;
  }

  fillRect(x1: number, y1: number, x2: number, y2: number, color: number): void {
    this.fillDevice(...this.toDevice(x1, y1), ...this.toDevice(x2, y2), color);
  }

  fillDevice(x1: number, y1: number, x2: number, y2: number, color = this.state.color): void {
    const { state, bytes, mask } = this;
    const left = Math.max(Math.min(x1, x2), state.clipLeft);
    const top = Math.max(Math.min(y1, y2), state.clipTop);
    const right = Math.min(Math.max(x1, x2), state.clipRight);
    const bottom = Math.min(Math.max(y1, y2), state.clipBottom);
    if (right < left || bottom < top) return;
    Object.assign(state, {
      x1: Math.min(state.x1, left),
      y1: Math.min(state.y1, top),
      x2: Math.max(state.x2, right),
      y2: Math.max(state.y2, bottom),
    });
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const [index, shift] = this.locate(x, y);
        bytes[index] = (bytes[index] & ~(mask << shift)) | ((color & mask) << shift);
      }
    }
  }

  /** Steps along the longer axis, with eight bits of fraction on the other. */
  drawLine(from: Point, to: Point): void {
    const ends = [this.toDevice(...from), this.toDevice(...to)];
    const long = Math.abs(ends[1][0] - ends[0][0]) > Math.abs(ends[1][1] - ends[0][1]) ? 0 : 1;
    const [start, end] = ends.sort((a, b) => a[long] - b[long]);
    const slope = Math.trunc(((end[1 - long] - start[1 - long]) << 8) / (end[long] - start[long] || 1));
    const last = Math.min(end[long], long ? this.state.clipBottom : this.state.clipRight);
    for (let along = Math.max(0, start[long]); along <= last; along++) {
      const across = ((start[1 - long] << 8) + 128 + (along - start[long]) * slope) >> 8;
      const [x, y] = long ? [across, along] : [along, across];
      this.fillDevice(x, y, x, y);
    }
  }

  ellipse(from: Point, to: Point, filled: boolean): void {
    const corners = [this.toDevice(...from), this.toDevice(...to)];
    const [x, y] = [0, 1].map((axis) => Math.trunc((corners[0][axis] + corners[1][axis]) / 2));
    const [a, b] = [0, 1].map((axis) => Math.abs(corners[0][axis] - corners[1][axis]) >> 1);
    const draw = (dx: number, dy: number): void => {
      for (const row of [y - dy, y + dy]) {
        if (filled) this.fillDevice(x - dx, row, x + dx, row);
        else for (const column of [x - dx, x + dx]) this.fillDevice(column, row, column, row);
      }
    };
    let dx = 0;
    for (let dy = b, error = b * b - (2 * b - 1) * a * a, moved = true; moved && dy >= 0;) {
      const widens = 2 * error < (2 * dx + 1) * b * b;
      const descends = 2 * error > -(2 * dy - 1) * a * a;
      if (!filled) draw(dx, dy);
      if (widens) error += (2 * ++dx + 1) * b * b;
      if (descends && filled) draw(dx, dy);
      if (descends) error -= (2 * --dy - 1) * a * a;
      moved = widens || descends;
    }
    while (dx++ < a) draw(dx, 0);
  }

  /** By the non-zero winding rule, in sixteenths of a pixel. */
  fillPolygon(points: Point[]): void {
    const { flags, width, height, clipTop, clipBottom } = this.state;
    const corners = points
      .map((point) => (flags & Flag.SWAP_XY ? point.toReversed() : point).map((value) => Math.trunc(value * 16 + 0.5)))
      .map(([x, y]) => [
        flags & Flag.INVERT_X ? (width - 1) * 16 - x : x,
        flags & Flag.INVERT_Y ? (height - 1) * 16 - y : y,
      ]);
    for (let row = clipTop; row <= clipBottom; row++) {
      const crossings = corners
        .flatMap(([x, y], index) => {
          const [otherX, otherY] = corners.at(index - 1) as number[];
          return y <= row * 16 === otherY <= row * 16
            ? []
            : [{ x: x + Math.trunc(((row * 16 - y) * (otherX - x)) / (otherY - y)), turn: otherY - y > 1 ? 1 : -1 }];
        })
        .sort((first, second) => first.x - second.x);
      let winding = 0;
      let left = 0;
      crossings.forEach(({ x, turn }, index) => {
        const column = (x + 15) >> 4;
        if (!winding) left = column;
        winding += turn;
        if ((!winding || index === crossings.length - 1) && column > left) this.fillDevice(left, row, column - 1, row);
      });
    }
  }

  private get mask(): number {
    return (1 << this.state.bpp) - 1;
  }

  private locate(atX: number, y: number): [index: number, shift: number] {
    const { flags, width, bpp } = this.state;
    const x = flags & Flag.ZIGZAG && y & 1 ? width - atX - 1 : atX;
    const bit = flags & Flag.VERTICAL_BYTE ? ((x + (y >> 3) * width) << 3) | (y & 7) : (x + y * width) * bpp;
    return [bit >> 3, flags & Flag.MSB ? 8 - (bit & 7) - bpp : bit & 7];
  }
}

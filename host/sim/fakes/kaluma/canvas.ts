/** The shapes of Kaluma's graphics contexts, pixel for pixel. */
import { int16 } from "./arguments";

/** A quarter circle's points, from beside the top to the diagonal. */
function* octant(radius: number): Generator<[near: number, far: number]> {
  for (let near = 0, far = radius, error = 1 - radius; near < far;) {
    if (error >= 0) error -= 2 * --far;
    error += 2 * ++near + 1;
    yield [near, far];
  }
}

export abstract class Canvas {
  rotation = 0;
  color = 1;
  fillColor = 1;
  fontColor = 1;
  usesCustomFont = false;
  fontScale = [1, 1];

  constructor(
    readonly deviceWidth: number,
    readonly deviceHeight: number,
  ) {}

  get width(): number {
    return this.rotation & 1 ? this.deviceHeight : this.deviceWidth;
  }

  get height(): number {
    return this.rotation & 1 ? this.deviceWidth : this.deviceHeight;
  }

  protected abstract store(x: number, y: number, color: number): void;
  protected abstract load(x: number, y: number): number;
  abstract fillScreen(color: number): void;

  setPixel(x: number, y: number, color: number): void {
    if (this.contains(int16(x), int16(y))) this.store(...this.toDevice(int16(x), int16(y)), color);
  }

  getPixel(x: number, y: number): number {
    return this.contains(x, y) ? this.load(...this.toDevice(x, y)) : 0;
  }

  fillRect(x: number, y: number, width: number, height: number, color: number): void {
    const right = Math.min(x + width, this.width);
    const bottom = Math.min(y + height, this.height);
    for (let column = Math.max(x, 0); column < right; column++) {
      for (let row = Math.max(y, 0); row < bottom; row++) this.store(...this.toDevice(column, row), color);
    }
  }

  drawLine(x0: number, y0: number, x1: number, y1: number): void {
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const [[from, start], [to, end]] = (
      steep
        ? [
            [y0, x0],
            [y1, x1],
          ]
        : [
            [x0, y0],
            [x1, y1],
          ]
    ).sort((a, b) => a[0] - b[0]);
    const run = int16(to - from);
    const rise = int16(Math.abs(end - start));
    for (let along = from, across = start, error = Math.trunc(run / 2); along <= to; along++) {
      this.setPixel(steep ? across : along, steep ? along : across, this.color);
      error = int16(error - rise);
      if (error >= 0) continue;
      across += start < end ? 1 : -1;
      error = int16(error + run);
    }
  }

  drawRect(x: number, y: number, width: number, height: number): void {
    this.drawSides(x, y, width, height, 0);
  }

  drawRoundRect(x: number, y: number, width: number, height: number, wanted: number): void {
    const radius = Math.min(wanted, Math.trunc(Math.min(width, height) / 2));
    this.drawSides(x, y, width, height, radius);
    this.drawCorners(x + radius, y + radius, x + width - radius - 1, y + height - radius - 1, radius);
  }

  drawCircle(x: number, y: number, radius: number): void {
    for (const [dx, dy] of [
      [0, radius],
      [0, -radius],
      [radius, 0],
      [-radius, 0],
    ])
      this.setPixel(x + dx, y + dy, this.color);
    this.drawCorners(x, y, x, y, radius);
  }

  fillRoundRect(x: number, y: number, width: number, height: number, wanted: number): void {
    const radius = Math.min(wanted, Math.trunc(Math.min(width, height) / 2));
    this.fillRect(x + radius, y, width - 2 * radius, height, this.fillColor);
    this.fillEnds(x + radius, x + width - radius - 1, y + radius, height - 2 * radius, radius);
  }

  fillCircle(x: number, y: number, radius: number): void {
    this.fillRect(x, y - radius, 1, 2 * radius + 1, this.fillColor);
    this.fillEnds(x, x, y, 1, radius);
  }

  /** A pixel of a glyph or a bitmap, which may be scaled. */
  dot(x: number, y: number, column: number, row: number, [scaleX, scaleY]: readonly number[], color: number): void {
    if (scaleX === 1 && scaleY === 1) this.setPixel(x + column, y + row, color);
    else this.fillRect(int16(x + column * scaleX), int16(y + row * scaleY), scaleX, scaleY, color);
  }

  protected toDevice(x: number, y: number): [x: number, y: number] {
    switch (this.rotation) {
      case 1:
        return [this.deviceWidth - y - 1, x];
      case 2:
        return [this.deviceWidth - x - 1, this.deviceHeight - y - 1];
      case 3:
        return [y, this.deviceHeight - x - 1];
      default:
        return [x, y];
    }
  }

  private contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  private drawSides(x: number, y: number, width: number, height: number, inset: number): void {
    for (const row of [y, y + height - 1]) this.fillRect(x + inset, row, width - 2 * inset, 1, this.color);
    for (const column of [x, x + width - 1]) this.fillRect(column, y + inset, 1, height - 2 * inset, this.color);
  }

  private drawCorners(left: number, top: number, right: number, bottom: number, radius: number): void {
    for (const [near, far] of octant(radius)) {
      for (const [dx, dy] of [
        [near, far],
        [far, near],
      ]) {
        for (const x of [left - dx, right + dx])
          for (const y of [top - dy, bottom + dy]) this.setPixel(x, y, this.color);
      }
    }
  }

  private fillEnds(left: number, right: number, top: number, straight: number, radius: number): void {
    const fillColumns = (dx: number, dy: number): void =>
      [left - dx, right + dx].forEach((x) => this.fillRect(x, top - dy, 1, 2 * dy + straight, this.fillColor));
    let last = [0, radius];
    for (const [near, far] of octant(radius)) {
      if (near <= far) fillColumns(near, far);
      if (far !== last[1]) fillColumns(last[1], last[0]);
      last = [near, far];
    }
  }
}

/** Lines through points, and what they enclose. All go to the firmware with one pen. */
import { type ContextSurface, FAR, type Pen } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { checkCoordinate, checkPoints } from "./checks";

/** It crosses the rows from `top` to before `bottom`. */
interface Edge {
  readonly top: number;
  readonly bottom: number;
  readonly x: number;
  readonly run: number;
  /** Where it crosses the first and the last row of the band in hand. */
  first: number;
  last: number;
}

export const enum Path {
  Open,
  Closed,
  Filled,
}

/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;

/** Fills between two edges, from the column `from` to before `to`. */
const fillBetween = (
  pen: Pen,
  left: Edge,
  right: Edge,
  top: number,
  bottom: number,
  from: number,
  to: number,
): void => {
  const { gc, shiftX, shiftY } = pen;
  const leftRows = left.bottom - left.top;
  const rightRows = right.bottom - right.top;
  const leftStep = left.run / leftRows;
  const rightStep = right.run / rightRows;
  const least = from + shiftX;
  const most = to + shiftX;
  // A crossing is a multiple of 1 / rows. Half of that keeps the rounding errors of these sums from the whole numbers.
  let start = left.first + shiftX + 1 - 0.5 / leftRows;
  let stop = right.first + shiftX + 1 + 0.5 / rightRows;
  for (let y = top + shiftY, end = bottom + shiftY; y < end; y++, start += leftStep, stop += rightStep) {
    const x = start < least ? least : start | 0;
    const width = (stop > most ? most : stop | 0) - x;
    if (width > 0) gc.fillRect(x, y, width, 1);
  }
};

/** Fills by the even-odd rule in rows that the same edges cross. A band in which two of them swap places is halved. */
const fillBand = (pen: Pen, edges: Edge[], top: number, bottom: number, clip: readonly number[]): void => {
  for (let index = edges.length; index--;) {
    const edge = edges[index];
    const rows = edge.bottom - edge.top;
    edge.first = edge.x + ((top - edge.top) * edge.run) / rows;
    edge.last = edge.x + ((bottom - 1 - edge.top) * edge.run) / rows;
  }
  edges.sort((a, b) => a.first - b.first || a.last - b.last);
  for (let index = 1; index < edges.length; index++) {
    if (edges[index - 1].last > edges[index].last) {
      const middle = (top + bottom) >> 1;
      fillBand(pen, edges, top, middle, clip);
      return fillBand(pen, edges, middle, bottom, clip);
    }
  }
  for (let index = 0; index < edges.length; index += 2)
    fillBetween(pen, edges[index], edges[index + 1], top, bottom, clip[0], clip[2]);
};

const fillInside = (pen: Pen, points: readonly number[], clip: readonly number[]): void => {
  const waiting: Edge[] = [];
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const upper = points[at + 1] < points[before + 1] ? at : before;
    const lower = at + before - upper;
    const x = points[upper];
    waiting.push({ top: points[upper + 1], bottom: points[lower + 1], x, run: points[lower] - x, first: 0, last: 0 });
  }
  waiting.sort((a, b) => b.top - a.top);
  pen.gc.setFillColor(pen.color);
  let crossing: Edge[] = [];
  for (let top = clip[1], bottom; top < clip[3]; top = bottom) {
    const earlier = crossing;
    while (waiting.length && waiting[waiting.length - 1].top <= top) earlier.push(waiting.pop()!);
    bottom = Math.min(clip[3], waiting.length ? waiting[waiting.length - 1].top : FAR);
    crossing = [];
    for (let index = earlier.length; index--;) {
      const edge = earlier[index];
      if (edge.bottom <= top) continue;
      crossing.push(edge);
      if (edge.bottom < bottom) bottom = edge.bottom;
    }
    if (crossing.length) fillBand(pen, crossing, top, bottom, clip);
  }
};

export const drawPath = (
  surface: ContextSurface,
  drawLine: GraphicDisplay["drawLine"],
  path: Path,
  given: ArrayLike<number>,
  level?: number,
): void => {
  checkPoints(given);
  const points = [].map.call(given, Math.floor) as number[];
  const count = points.length;
  let left = FAR;
  let top = FAR;
  let right = -FAR;
  let bottom = -FAR;
  let gaps = false;
  for (let at = 0; at < count; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
    if (!(x >= x && y >= y)) gaps = true;
  }
  // A polygon with a corner that is no number is nowhere.
  if (!(left <= right && top <= bottom) || (gaps && path)) return;
  const reach = Math.max(-left, -top, right, bottom);
  checkCoordinate(reach);
  const pen = surface.areas.place(surface.pens.finePen, left, top, right - left + 1, bottom - top + 1, level);
  if (!pen) return;
  const { gc, shiftX, shiftY } = pen;
  const far = reach >= NEAR;
  if (path == Path.Filled) fillInside(pen, points, surface.clip);
  if (far && pen.finish) pen.finish();
  gc.setColor(pen.color);
  for (let at = path ? 0 : 2, before = path ? count - 2 : 0; at < count; before = at, at += 2) {
    const x0 = points[before];
    const y0 = points[before + 1];
    const x1 = points[at];
    const y1 = points[at + 1];
    if (far) drawLine(x0, y0, x1, y1, level);
    else if (!gaps || (x0 >= x0 && y0 >= y0 && x1 >= x1 && y1 >= y1))
      gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
  }
  if (!far && pen.finish) pen.finish();
};

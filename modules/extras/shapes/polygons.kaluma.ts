/** Fills what the edges of a polygon enclose, row by row. */
import type { Pen } from "../../extension";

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

/** Crossings are kept within these columns, beyond which no glass reaches. */
const LEFTMOST = -100;
const RIGHTMOST = 300;
/** Crossings are summed as whole multiples of 2^-16. A pixel that their errors could decide lies on the outline anyway. */
const FRACTION_BITS = 16;
const ONE = 1 << FRACTION_BITS;

const fillBetween = ({ gc, shiftX, shiftY }: Pen, left: Edge, right: Edge, top: number, bottom: number): void => {
  const steps = bottom - top - 1 || 1;
  const leftStep = (((left.last - left.first) * ONE) / steps) | 0;
  const rightStep = (((right.last - right.first) * ONE) / steps) | 0;
  let start = ((left.first + shiftX + 1) * ONE) | 0;
  let stop = ((right.first + shiftX + 1) * ONE) | 0;
  for (let y = top + shiftY, end = bottom + shiftY; y < end; y++, start += leftStep, stop += rightStep)
    gc.fillRect(start >> FRACTION_BITS, y, (stop >> FRACTION_BITS) - (start >> FRACTION_BITS), 1);
};

/**
 * Fills by the even-odd rule in rows that the same edges cross.
 * A band is halved if two of them swap places in it, or if one comes from far outside.
 */
const fillBand = (pen: Pen, edges: Edge[], top: number, bottom: number): void => {
  const count = edges.length;
  let halve = false;
  for (let index = 0; index < count; index++) {
    const edge = edges[index];
    const rows = edge.bottom - edge.top;
    const first = edge.x + ((top - edge.top) * edge.run) / rows;
    const last = edge.x + ((bottom - 1 - edge.top) * edge.run) / rows;
    edge.first = first < LEFTMOST ? LEFTMOST : first > RIGHTMOST ? RIGHTMOST : first;
    edge.last = last < LEFTMOST ? LEFTMOST : last > RIGHTMOST ? RIGHTMOST : last;
    if ((edge.first != first || edge.last != last) && edge.first != edge.last) halve = true;
    // An insertion sort, as the edges are mostly in order, and the built-in one takes long to start.
    let at = index;
    for (; at && (edges[at - 1].first - edge.first || edges[at - 1].last - edge.last) > 0; at--)
      edges[at] = edges[at - 1];
    edges[at] = edge;
    if ((at && edges[at - 1].last > edge.last) || (at < index && edges[at + 1].last < edge.last)) halve = true;
  }
  if (halve) {
    fillBand(pen, edges, top, (top + bottom) >> 1);
    fillBand(pen, edges, (top + bottom) >> 1, bottom);
  } else {
    for (let index = 0; index < count; index += 2) fillBetween(pen, edges[index], edges[index + 1], top, bottom);
  }
};

/** Fills the rows from `firstRow` to before `endRow`. */
export const fillInside = (pen: Pen, points: readonly number[], firstRow: number, endRow: number): void => {
  /** The edges, by the row in which they start. */
  const starting: Edge[][] = [];
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const upper = points[at + 1] < points[before + 1] ? at : before;
    const lower = at + before - upper;
    const x = points[upper];
    const top = points[upper + 1];
    const row = top > firstRow ? top : firstRow;
    const edge = { top, bottom: points[lower + 1], x, run: points[lower] - x, first: 0, last: 0 };
    if (row < endRow) starting[row] = (starting[row] || []).concat(edge);
  }
  pen.gc.setFillColor(pen.color);
  let crossing: Edge[] = [];
  for (let top = firstRow, bottom; top < endRow; top = bottom) {
    const candidates = crossing.concat(starting[top] || []);
    let end = endRow;
    crossing = [];
    for (let index = 0; index < candidates.length; index++) {
      const edge = candidates[index];
      if (edge.bottom <= top) continue;
      crossing.push(edge);
      if (edge.bottom < end) end = edge.bottom;
    }
    for (bottom = top + 1; bottom < end && !starting[bottom];) bottom++;
    fillBand(pen, crossing, top, bottom);
  }
};

/** Turns a glyph's outline into dots. */
import type { PathCommand } from "opentype.js";
import { checkCell, type Glyph, INKED, SOLID } from "./typeface";

type Point = readonly [x: number, y: number];
type Edge = readonly [from: Point, to: Point];

const CURVE_STEPS = 12;
const SCANS_PER_ROW = 16;
const INK_COVERAGE = 0.5;
/** In pixels. Anything thinner is a corner or a sliver between overlapping contours. */
const THINNEST_STROKE = 0.2;

function bezier(points: readonly Point[], t: number): Point {
  if (points.length === 1) return points[0];
  return bezier(
    points.slice(1).map(([x, y], index) => [points[index][0] * (1 - t) + x * t, points[index][1] * (1 - t) + y * t]),
    t,
  );
}

/** The outline as straight edges, with every contour closed. */
function flatten(commands: readonly PathCommand[]): Edge[] {
  const contours: Point[][] = [];
  for (const command of commands) {
    if (command.type === "Z") continue;
    if (command.type === "M" || !contours.length) contours.push([]);
    const contour = contours[contours.length - 1];
    const end: Point = [command.x, command.y];
    if (command.type === "Q" || command.type === "C") {
      const second: Point[] = command.type === "C" ? [[command.x2, command.y2]] : [];
      const points = [contour.at(-1) ?? end, [command.x1, command.y1] as const, ...second, end];
      for (let step = 1; step < CURVE_STEPS; step++) contour.push(bezier(points, step / CURVE_STEPS));
    }
    contour.push(end);
  }
  return contours.flatMap((contour) =>
    contour.map((point, index): Edge => [point, contour[(index + 1) % contour.length]]),
  );
}

/** The stretches of the line at `y` that are inside the outline, by the non-zero winding rule. */
function spans(edges: readonly Edge[], y: number): [start: number, end: number][] {
  const crossings = edges
    .filter(([[, y0], [, y1]]) => y0 <= y !== y1 <= y)
    .map(([[x0, y0], [x1, y1]]) => ({ x: x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), turn: Math.sign(y1 - y0) }))
    .sort((a, b) => a.x - b.x);
  let winding = 0;
  return crossings.flatMap(({ x, turn }, index) => {
    winding += turn;
    return winding ? [[x, crossings[index + 1].x]] : [];
  });
}

/** Gives a dot to every stroke that crosses the middle of a row but covers half of no pixel there. */
function keepStrokes(
  edges: readonly Edge[],
  first: number,
  rows: number,
  indexOf: (x: number, y: number) => number,
  dots: Uint8Array,
): void {
  for (let y = first; y < first + rows; y++) {
    for (const [start, end] of spans(edges, y + 0.5)) {
      const touched = Array.from(
        { length: Math.ceil(end) - Math.floor(start) },
        (_, step) => dots[indexOf(Math.floor(start) + step, y)],
      );
      if (end - start >= THINNEST_STROKE && !touched.includes(1)) dots[indexOf(Math.floor((start + end) / 2), y)] = 1;
    }
  }
}

/** `commands` are in pixels from the pen, with y growing downwards. */
export function rasterise(name: string, commands: readonly PathCommand[], advance: number): Glyph {
  const edges = flatten(commands);
  const bounds = (axis: 0 | 1): [start: number, size: number] => {
    const values = edges.map(([point]) => point[axis]).sort((a, b) => a - b);
    const start = Math.floor(values[0] ?? 0);
    return [start, Math.ceil(values.at(-1) ?? 0) - start];
  };
  const [left, width] = bounds(0);
  const [top, height] = bounds(1);
  checkCell(name, left, width, top, height, advance);

  const coverage = new Float64Array(width * height);
  for (let scan = 0; scan < height * SCANS_PER_ROW; scan++) {
    const row = Math.floor(scan / SCANS_PER_ROW) * width;
    for (const [start, end] of spans(edges, top + (scan + 0.5) / SCANS_PER_ROW)) {
      for (let x = Math.floor(start); x < end; x++)
        coverage[row + x - left] += (Math.min(end, x + 1) - Math.max(start, x)) / SCANS_PER_ROW;
    }
  }

  const dots = Uint8Array.from(coverage, (share) => Number(share >= INK_COVERAGE));
  keepStrokes(edges, top, height, (x, y) => (y - top) * width + x - left, dots);
  const transposed = edges.map(([[x0, y0], [x1, y1]]): Edge => [
    [y0, x0],
    [y1, x1],
  ]);
  keepStrokes(transposed, left, width, (y, x) => (y - top) * width + x - left, dots);
  // Thin strokes count as ink here too, so that the grays reduce to exactly the two-level glyph.
  const shades = dots.map((dot, index) => Math.max(dot * INKED, Math.min(SOLID, Math.round(coverage[index] * SOLID))));
  return { advance, left, top: -top, width, height, dots: shades };
}

/** Says where two pictures of one size differ, in few lines. */
import { type Box, crop } from "./art";

/** Dots that are at most this far apart are shown together. */
const NEAR = { x: 12, y: 3 } as const;
const MARGIN = 1;
/** Three of these fit a line of 120 columns. */
const LARGEST = { width: 36, height: 18 } as const;
const REGIONS_SHOWN = 3;
const TITLES = ["expected", "actual", "difference"];
const WRONG = "X";

type Dot = Readonly<Record<"x" | "y", number>>;

function splitAlong(axis: keyof Dot, dots: readonly Dot[]): Dot[][] {
  const groups: Dot[][] = [];
  let last = -Infinity;
  for (const dot of [...dots].sort((a, b) => a[axis] - b[axis])) {
    if (dot[axis] - last > NEAR[axis]) groups.push([]);
    groups[groups.length - 1].push(dot);
    last = dot[axis];
  }
  return groups;
}

function span(axis: keyof Dot, dots: readonly Dot[]): [first: number, last: number] {
  const values = dots.map((dot) => dot[axis]).sort((a, b) => a - b);
  return [values[0], values[values.length - 1]];
}

function describeRegion(dots: readonly Dot[], pictures: readonly (readonly string[])[]): string {
  const [[left, right], [top, bottom]] = [span("x", dots), span("y", dots)];
  const y = Math.max(0, top - MARGIN);
  const height = Math.min(LARGEST.height, bottom + MARGIN + 1 - y);
  const inView = dots.filter((dot) => dot.y < y + height);
  const x = Math.max(0, span("x", inView)[0] - MARGIN);
  const box: Box = { x, y, width: Math.min(LARGEST.width, right + MARGIN + 1 - x), height };
  const columns = pictures.map((rows, index) => [TITLES[index], ...crop(rows, box)]);
  const lines = columns[0].map((_, line) => {
    const cells = columns.map((column) => column[line].padEnd(Math.max(box.width, column[0].length)));
    return `${String(line ? y + line - 1 : "").padStart(4)}  ${cells.join("  ")}`.trimEnd();
  });
  const whole = x <= left && x + box.width > right && y + height > bottom;
  const title = `x ${left} to ${right}, y ${top} to ${bottom}, ${whole ? "shown" : "in part,"} from x ${x}:`;
  return [title, ...lines].join("\n");
}

/** Gives nothing if they are equal. */
export function describeDifference(expected: readonly string[], actual: readonly string[]): string | undefined {
  const marked = actual.map((row, y) => Array.from(row, (mark, x) => (mark === expected[y][x] ? "." : WRONG)).join(""));
  const dots = marked.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === WRONG ? [{ x, y }] : [])));
  if (!dots.length) return undefined;
  const regions = splitAlong("y", dots).flatMap((band) => splitAlong("x", band));
  const hidden = regions.length - REGIONS_SHOWN;
  return [
    dots.length === 1 ? "1 dot differs" : `${dots.length} dots differ`,
    ...regions.slice(0, REGIONS_SHOWN).map((region) => describeRegion(region, [expected, actual, marked])),
    ...(hidden > 0 ? [`and ${hidden} more ${hidden === 1 ? "region" : "regions"}`] : []),
  ].join("\n\n");
}

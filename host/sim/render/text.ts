/** The glass as text. */
import type { Module } from "../../../modules/catalogue";
import { UNDEFINED_DOT, type Glass } from "../panel";
import { arrange, GAP } from "./layout";
import { dotColour, palette, type Rgb } from "./palette";

const UPPER_HALF_BLOCK = "▀";
const PLAIN_HALVES = " ▄▀█";
const RESET = "\x1b[0m";

/**
 * One line per row and one character per dot: "." is background, "#" is fully driven and "?" is undefined.
 * With four `levels`, "-" is light gray and "+" dark gray; without `levels`, any dot above 1 implies four.
 * A glass that is off gives "off". No newline follows the last row.
 */
export function asciiArt(glass: Glass, levels?: number): string {
  if (!glass.on) return "off";
  const gray = levels ? levels > 2 : glass.dots.some((dot) => dot > 1 && dot !== UNDEFINED_DOT);
  const marks = gray ? ".-+#" : ".#";
  return Array.from({ length: glass.height }, (_, y) =>
    Array.from(glass.dots.subarray(y * glass.width, (y + 1) * glass.width), (dot) => marks[dot] ?? "?").join(""),
  ).join("\n");
}

/** The nearest entry of the 256-colour palette, which nearly every terminal has. */
function xtermColour(colour: Rgb): number {
  const [darkest, , brightest] = [...colour].sort((a, b) => a - b);
  if (brightest - darkest < 24) return 232 + Math.max(0, Math.min(23, Math.round((colour[1] - 8) / 10)));
  const [red, green, blue] = colour.map((value) => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40))));
  return 16 + 36 * red + 6 * green + blue;
}

export interface TerminalOptions {
  /** Bits of colour, as a stream's `getColorDepth` gives them. Below 8 there are no escape codes. */
  readonly colourDepth?: number;
}

/** Two rows of dots to a line of text. No newline follows the last line. */
export function terminalArt(module: Module, glass: Glass, { colourDepth = 24 }: TerminalOptions = {}): string {
  const { width, height, dots } = arrange(module, glass);
  const colours = palette(module, glass);
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? GAP : dots[y * width + x];
  const code = (dot: number): string => {
    const colour = dotColour(colours, dot);
    return colourDepth >= 24 ? `2;${colour.join(";")}` : `5;${xtermColour(colour)}`;
  };
  const lines: string[] = [];
  if (colourDepth < 8) {
    for (let y = 0; y < height; y += 2)
      lines.push(
        `│${Array.from({ length: width }, (_, x) => plainPair(at(x, y), at(x, y + 1), colours.levels.length - 1)).join("")}│`,
      );
    return [`┌${"─".repeat(width)}┐`, ...lines, `└${"─".repeat(width)}┘`].join("\n");
  }
  for (let y = -1; y <= height; y += 2) {
    let line = "";
    let style = "";
    for (let x = -1; x <= width; x++) {
      const next = `\x1b[38;${code(at(x, y))};48;${code(at(x, y + 1))}m`;
      line += (next === style ? "" : next) + UPPER_HALF_BLOCK;
      style = next;
    }
    lines.push(line + RESET);
  }
  return lines.join("\n");
}

function plainPair(upper: number, lower: number, full: number): string {
  const [top, bottom] = [upper, lower].map((dot) => (dot <= full ? dot : 0));
  if (!top && !bottom && (upper === UNDEFINED_DOT || lower === UNDEFINED_DOT)) return "?";
  if (top % full === 0 && bottom % full === 0) return PLAIN_HALVES[(2 * top + bottom) / full];
  return "░▒▓"[Math.min(2, (top + bottom - 1) >> 1)];
}

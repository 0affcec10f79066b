/** Espruino's console runs a line as soon as its brackets balance, even in the middle of a statement. */
import { parse, type Token } from "acorn";

export interface Lined {
  code: string;
  /** For each line, the line of the user's file that it came from. Absent where they are the same. */
  lines?: number[];
}

const DEPTH_CHANGE: Readonly<Record<string, number>> = { "(": 1, "[": 1, "{": 1, "${": 1, ")": -1, "]": -1, "}": -1 };

/** Joins the lines of each top-level statement wherever no bracket is open. */
export function joinForConsole({ code, lines }: Lined): Lined {
  const tokens: Token[] = [];
  const starts = new Set(
    parse(code, { ecmaVersion: "latest", locations: true, onToken: tokens }).body.map(({ start }) => start),
  );
  const joined = new Set<number>();
  let depth = 0;
  tokens.slice(0, -1).forEach(({ start, type, loc }, index) => {
    if (!depth && !starts.has(start)) {
      for (let row = tokens[index - 1].loc?.end.line ?? 0; row < (loc?.start.line ?? 0); row++) joined.add(row);
    }
    depth += DEPTH_CHANGE[type.label] ?? 0;
  });
  const rows = code.split("\n");
  return {
    code: rows.map((text, row) => (row ? (joined.has(row) ? " " : "\n") : "") + text).join(""),
    lines: rows.flatMap((_text, row) => (joined.has(row) ? [] : [lines?.[row] ?? row + 1])),
  };
}

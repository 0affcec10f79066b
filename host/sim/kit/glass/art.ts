/** Pictures as rows of marks, as `ascii()` gives them. */
import type { Module } from "../../../../modules/catalogue";
import { InputError } from "../../../common/errors";
import type { Glass } from "../../panel";
import { asciiArt } from "../../render";
import { checkWhole, show } from "../checks";

/** Lines of text, or one text with several lines. */
export type Art = string | readonly string[];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const OFF = "off";
export const ANY_DOT = "*";
export const UNDEFINED_MARK = "?";

/** The mark of each drive level. */
export function marksOf({ glass }: Module): string {
  return glass.kind === "graphic" && glass.levels > 2 ? ".-+#" : ".#";
}

export function rowsOf(module: Module, glass: Glass): string[] {
  return asciiArt({ ...glass, on: true }, marksOf(module).length).split("\n");
}

export function crop(rows: readonly string[], { x, y, width, height }: Box): string[] {
  return rows.slice(y, y + height).map((row) => row.slice(x, x + width));
}

/** A size that is left out reaches to the edge. */
export function boxOn(glass: Glass, region: Partial<Box>): Box {
  const x = checkWhole("x", region.x ?? 0, 0, glass.width - 1);
  const y = checkWhole("y", region.y ?? 0, 0, glass.height - 1);
  const { width = glass.width - x, height = glass.height - y } = region;
  return {
    x,
    y,
    width: checkWhole("width", width, 1, glass.width - x),
    height: checkWhole("height", height, 1, glass.height - y),
  };
}

/** Indentation and empty lines do not count. `origin` names the art in error messages. */
export function parseArt(art: Art, module: Module, origin: string): string[] | typeof OFF {
  if (typeof art !== "string" && !Array.isArray(art))
    throw new InputError(`${origin} must be a text or an array of rows, not ${show(art)}`);
  const rows = [art]
    .flat()
    .join("\n")
    .trim()
    .split(/\s*\n\s*/);
  if (rows.length === 1 && rows[0] === OFF) return OFF;
  if (!rows[0]) throw new InputError(`${origin} is empty`);
  const marks = marksOf(module) + UNDEFINED_MARK + ANY_DOT;
  rows.forEach((row, index) => {
    const stranger = [...row].find((mark) => !marks.includes(mark));
    if (stranger !== undefined)
      throw new InputError(`${origin}: row ${index + 1} has ${show(stranger)}, but the marks are ${marks}`);
    if (row.length !== rows[0].length)
      throw new InputError(`${origin}: row ${index + 1} has ${row.length} dots, but the first has ${rows[0].length}`);
  });
  return rows;
}

/** `rows` with a picture laid over them. They show through where it has `ANY_DOT`. */
export function overlay(rows: readonly string[], picture: readonly string[], left: number, top: number): string[] {
  return rows.map((row, y) =>
    Array.from(row, (mark, x) => {
      const above = picture[y - top]?.[x - left] ?? ANY_DOT;
      return above === ANY_DOT ? mark : above;
    }).join(""),
  );
}

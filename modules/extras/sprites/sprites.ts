/** Checks levels or rows of marks, and makes an image of them. @startup */
import { fail, type GraphicCore, within } from "../../extension";
import type { Image } from "../../types/display";
import { markLevels, packSprite } from "./pack";

/** Of a side: far more than any panel has. */
const LARGEST_IMAGE = 2048;
/** Each set of four stands for the levels 0 to 3. */
const MARKS = ".-+#0123";
const HOLE = 255;
const GRAY_LEVELS = [0, 1, 2, 3, 0, 1, 2, 3, HOLE];
/** Without grays, light gray is background and dark gray is driven, while a digit is a level. */
const TWO_LEVELS = [0, 0, 1, 1, 0, 1, 1, 1, HOLE];

export const createSprite = (
  core: GraphicCore,
  across: number,
  down: number,
  levels: ArrayLike<number>,
  transparent?: number,
): Image => {
  const width = within("width", across, LARGEST_IMAGE);
  const height = within("height", down, LARGEST_IMAGE);
  if (!levels || !(levels.length >= width * height)) fail("createSprite needs " + width * height + " levels");
  const packed = packSprite(core, width, height, levels, transparent === undefined ? -1 : transparent);
  return { format: 1, width, height, levels: core.geometry.planes * 2, data: packed.data, mask: packed.mask };
};

const refuseRows = (): never => fail("parseSprite takes an array of strings");

export const parseSprite = (core: GraphicCore, rows: readonly string[]): Image => {
  if (!Array.isArray(rows)) refuseRows();
  const widest = rows.reduce((most, row) => (typeof row == "string" ? Math.max(most, row.length) : refuseRows()), 0);
  const width = within("width", widest, LARGEST_IMAGE);
  const height = within("height", rows.length, LARGEST_IMAGE);
  const text = rows.map((row) => row.padEnd(width)).join("");
  const bad = /[^ .+#0-3-]/.exec(text);
  if (bad) {
    const column = bad.index % width;
    const row = (bad.index - column) / width;
    fail("row " + row + " of the sprite has a bad mark in column " + column + ": use a space or " + MARKS);
  }
  const levels = markLevels(text, MARKS + " ", core.geometry.planes > 1 ? GRAY_LEVELS : TWO_LEVELS);
  return createSprite(core, width, height, levels, HOLE);
};

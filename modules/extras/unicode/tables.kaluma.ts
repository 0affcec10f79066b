/** The repertoire stays in flash. Only the lists that the firmware searches come into the heap, each at its first use. */
import { ALIKE_COUNT, MORE_COUNT, REPERTOIRE } from "../../baked";
import { once } from "../../hal/lazy";
import { BuiltIn } from "../shared/lettering";
import { bytesAt } from "../shared/packed";

const COLUMNS_START = 2 * (MORE_COUNT + 2 * ALIKE_COUNT);

const listAt = (first: number, count: number): (() => Uint16Array) =>
  once(() => new Uint16Array(bytesAt(REPERTOIRE, 2 * first, 2 * count).slice().buffer));

const glyphPoints = listAt(0, MORE_COUNT);
const originals = listAt(MORE_COUNT, ALIKE_COUNT);
const standIns = listAt(MORE_COUNT + ALIKE_COUNT, ALIKE_COUNT);

export const moreColumns = (point: number): Uint8Array | undefined => {
  const index = glyphPoints().indexOf(point);
  return index < 0 ? undefined : bytesAt(REPERTOIRE, COLUMNS_START + index * BuiltIn.GlyphWidth, BuiltIn.GlyphWidth);
};

/** The first pair of look-alikes that starts with a character, or -1. */
export const findPair = (point: number): number => originals().indexOf(point);
export const originalOf = (pair: number): number => originals()[pair];
export const standInOf = (pair: number): number => standIns()[pair];

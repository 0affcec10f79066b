/** The repertoire in one string of bytes, which the typesetter's kernel reads too. */
import { ALIKE_COUNT, MORE_COUNT, REPERTOIRE } from "../../baked";
import { flatString } from "../../hal/kernel.espruino";
import { BuiltIn } from "../shared/lettering";

export const storage = flatString(atob(REPERTOIRE));
const table = E.toArrayBuffer(storage);
const glyphPoints = new Uint16Array(table, 0, MORE_COUNT);
const originals = new Uint16Array(table, 2 * MORE_COUNT, ALIKE_COUNT);
const standIns = new Uint16Array(table, 2 * (MORE_COUNT + ALIKE_COUNT), ALIKE_COUNT);
const COLUMNS_START = 2 * (MORE_COUNT + 2 * ALIKE_COUNT);

export const moreColumns = (point: number): Uint8Array | undefined => {
  const index = glyphPoints.indexOf(point);
  return index < 0 ? undefined : new Uint8Array(table, COLUMNS_START + index * BuiltIn.GlyphWidth, BuiltIn.GlyphWidth);
};

/** The first pair of look-alikes that starts with a character, or -1. */
export const findPair = (point: number): number => originals.indexOf(point);
export const originalOf = (pair: number): number => originals[pair];
export const standInOf = (pair: number): number => standIns[pair];

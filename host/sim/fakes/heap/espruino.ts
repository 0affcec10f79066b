/** Espruino's heap is blocks of 14 bytes: one for each value, one for each name, and more for long text. */
import { staysInFlash } from "../../../bundler/flash-text";
import type { Value } from "../js/code";
import { FLAT_ABOVE_BYTES } from "../espruino/values";
import type { Prices } from "./census";

const BLOCK = 14;
/** The characters that fit in a name's block, a string's first block and each further one. */
const Fits = { NAME: 4, STRING: 9, MORE: 10 } as const;
/** A name's block holds such a number itself. */
const SMALL = 2 ** 13;
/** A function's own block, and a name and a value for its code. */
const FUNCTION_BLOCKS = 3;
/** A flat string has a header, and the buffer a block of its own. */
const BUFFER_BLOCKS = 2;

export const ESPRUINO_HEAP = { size: 12_000 * BLOCK, idle: 40 * BLOCK };

const more = (length: number, first: number): number => Math.ceil(Math.max(0, length - first) / Fits.MORE);
const isInline = (value: Value): boolean =>
  value === undefined || typeof value === "symbol" || (Number.isInteger(value) && Math.abs(value) < SMALL);

/** `flash` is the program there, if any. Its functions' code stays in flash. */
export function espruinoPrices(flash: string | undefined): Prices {
  const furtherBlocks = (value: Value): number =>
    typeof value !== "string" || (flash && staysInFlash(value, flash)) ? 0 : more(value.length, Fits.STRING);
  return {
    object: () => BLOCK,
    property: (key) => BLOCK * (1 + more(key.length, Fits.NAME)),
    element: (value) => (typeof value === "boolean" ? 0 : BLOCK),
    primitive: (value) => (isInline(value) ? 0 : BLOCK * (1 + furtherBlocks(value))),
    buffer: (bytes) =>
      BLOCK * (BUFFER_BLOCKS + (bytes > FLAT_ABOVE_BYTES ? Math.ceil(bytes / BLOCK) : more(bytes, Fits.STRING))),
    view: BLOCK,
    scope: BLOCK,
    closure({ template: { node, source }, scope }) {
      let depth = 0;
      for (let outer = scope; outer.parent; outer = outer.parent) depth += Number(outer.names.size > 0);
      // One scope hangs on a name, and several in an array.
      const scopes = depth > 1 ? 2 + depth : depth;
      const code = flash === undefined ? Math.ceil(source.length / BLOCK) : 0;
      return BLOCK * (FUNCTION_BLOCKS + (node?.params.length ?? 0) + scopes + code);
    },
    bound: ({ args }) => BLOCK * (FUNCTION_BLOCKS + args.length),
  };
}

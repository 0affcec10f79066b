/** The blitter's machine code and the built-in font, for every surface and typesetter. */
import { FONT_COLUMNS } from "../baked";
import { CODE } from "../kernels/blitter.s";

/** Base64 takes no heap while it lies in flash. A program in RAM gives it up for views on a kernel's copies. */
export const stored: { machineCode: string | Uint8Array; glyphColumns: string | Uint8Array } = {
  machineCode: CODE,
  glyphColumns: FONT_COLUMNS,
};

export const fontColumns = (): Uint8Array =>
  typeof stored.glyphColumns == "string" ? atob(stored.glyphColumns) : stored.glyphColumns;

/** Chooses each character's glyph on a character module: the ROM's, a custom one, or a look-alike. */
import { type CellStages, Slots, type TextCore } from "../../extension";
import { characterOf, pointOf } from "../shared/encoding";
import { memo } from "../shared/memo";
import { romTest } from "../shared/rom";
import type { Allocate, Piece } from "../shared/slots";
import { columnsOf, lookAlike, twinOf } from "./repertoire";
import { splitRuns } from "./runs";

const KNOWN_CHARACTERS = 48;

const toRows = (columns: Uint8Array): Uint8Array => {
  // A multiplication spreads four bits of a column over four bytes, each of which becomes a row.
  const spread = (nibble: number): number => (nibble * 0x204081) & 0x01010101;
  const halves = new Uint32Array(2);
  columns.forEach((column) => {
    halves[0] = (halves[0] << 1) | spread(column & 15);
    halves[1] = (halves[1] << 1) | spread(column >> 4);
  });
  return new Uint8Array(halves.buffer);
};

const choosePiece = (inRom: (point: number) => boolean, point: number): Piece => {
  if (point < Slots.Count) return point;
  const twin = inRom(point) ? point : twinOf(point);
  let plain: number | undefined = twin;
  while (plain && !inRom(plain)) plain = lookAlike(plain);
  const standIn = plain ? characterOf(plain) : "?";
  return plain == twin || !columnsOf(twin)
    ? standIn
    : { identity: twin, standIn, dotRows: () => toRows(columnsOf(twin)!) };
};

/** `special` finds the characters that need a choice. */
export const glyphChooser = (
  core: TextCore,
  allocate: Allocate,
  special: RegExp,
): NonNullable<CellStages["chooseGlyphs"]> => {
  const inRom = romTest(core);
  const pieceOf = memo(KNOWN_CHARACTERS, (character) => choosePiece(inRom, pointOf(character)));
  return (lines, col, row, width, unpadded) => {
    const pieces: Piece[] = [];
    let count = 0;
    lines.forEach((line, index) => {
      if (index) pieces.push("\n");
      count = splitRuns(line, width, special, pieces, pieceOf);
    });
    return allocate(pieces, col, row, unpadded ? count : width, lines.length)
      .join("")
      .split("\n");
  };
};

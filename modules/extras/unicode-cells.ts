/** lcm-unicode on a character module. */
import type { TextCore } from "../text/types";
import type { CharacterDisplay } from "../types/display";
import { characterOf, pointOf } from "./encoding";
import { letteringOf, type Piece, type Speller } from "./lettering";
import { memo } from "./memo";
import { columnsOf, lookAlike, twinOf } from "./repertoire";
import { romTest } from "./rom";
import { splitRuns } from "./runs";
import { lenderOf, SLOTS } from "./slots";

/** All but the ASCII that every ROM has. */
const SPECIAL = /[^ -[\]-}]/;
const KNOWN_CHARACTERS = 48;

const toRows = (columns: Uint8Array): number[] =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((y) => columns.reduce((row, column) => (row << 1) | ((column >> y) & 1), 0));

const choosePiece = (inRom: (point: number) => boolean, point: number): Piece => {
  if (point < SLOTS) return point;
  const twin = inRom(point) ? point : twinOf(point);
  let plain: number | undefined = twin;
  while (plain && !inRom(plain)) plain = lookAlike(plain);
  const standIn = plain ? characterOf(plain) : "?";
  return plain == twin || !columnsOf(twin) ? standIn : { identity: twin, standIn, dotRows: () => toRows(columnsOf(twin)!) };
};

export const unicodeCells = (display: CharacterDisplay, core: TextCore): Partial<CharacterDisplay> => {
  const shared = letteringOf(display);
  const lend = lenderOf(display, core);
  const inRom = romTest(core);
  const pieceOf = memo(KNOWN_CHARACTERS, (character) => choosePiece(inRom, pointOf(character)));
  const print = display.print;
  const show = display.show;
  const spell: Speller<string> = (shared.spell = (lines, col, row, width) => {
    if (!SPECIAL.test(lines.join(""))) return lines as string[];
    const split = (line: string): Piece[] => {
      const pieces: Piece[] = [];
      splitRuns(line, width, SPECIAL, pieces, pieceOf);
      return pieces;
    };
    return lend(lines.map(split), col, row, width);
  });
  return {
    print: (value) => {
      const text = "" + value;
      if (!SPECIAL.test(text) || (shared.splitsLines && text.includes("\n"))) return print(text);
      const pieces: Piece[] = [];
      const count = splitRuns(text, core.span - core.col, SPECIAL, pieces, pieceOf);
      print(lend([pieces], core.col, core.row, count)[0]);
    },
    show: (texts) => {
      const list = typeof texts == "string" ? texts.split("\n") : texts;
      if (!Array.isArray(list) || !SPECIAL.test(list.join(""))) return show(list);
      const lines: string[] = [];
      for (let row = 0; row < display.rows; row++) lines.push(list[row] == null ? "" : "" + list[row]);
      show(spell(lines, 0, 0, display.cols));
    },
  };
};

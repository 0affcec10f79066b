/** lcm-unicode on a character module. */
import type { CharacterDisplay } from "../../types/display";
import { characterOf, pointOf } from "../shared/encoding";
import { letteringOf, type Piece, type Spell } from "../shared/lettering";
import { memo } from "../shared/memo";
import { columnsOf, compose, lookAlike, twinOf } from "./repertoire";
import { FIRST_NARROW, narrowKana } from "./kana";
import { inCells, type SpellingCore } from "../shared/spelling";
import { romTest } from "../shared/rom";
import { splitRuns } from "./runs";
import { lenderOf, SLOTS } from "../shared/slots";

/** All but the ASCII that every ROM has. Espruino misreads a bare bracket in a class. */
const SPECIAL = /[^ -\x5b\x5d-}]/;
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
  if (point < SLOTS) return point;
  const twin = inRom(point) ? point : twinOf(point);
  let plain: number | undefined = twin;
  while (plain && !inRom(plain)) plain = lookAlike(plain);
  const standIn = plain ? characterOf(plain) : "?";
  return plain == twin || !columnsOf(twin)
    ? standIn
    : { identity: twin, standIn, dotRows: () => toRows(columnsOf(twin)!) };
};

export const unicodeCells = (display: CharacterDisplay, core: SpellingCore): Partial<CharacterDisplay> => {
  const shared = letteringOf(display);
  const lend = lenderOf(display, core);
  const inRom = romTest(core);
  const pieceOf = memo(KNOWN_CHARACTERS, (character) => choosePiece(inRom, pointOf(character)));
  const print = display.print;
  const show = display.show;
  const hasKana = inRom(FIRST_NARROW);
  core.respell = (text) => (SPECIAL.test(text) ? compose(hasKana ? narrowKana(text) : text) : text);
  const spell: Spell = (shared.spell = (lines, col, row, width) => {
    const pieces: Piece[] = [];
    if (!SPECIAL.test(lines.join(""))) return lines;
    lines.forEach((line, index) => {
      if (index) pieces.push("\n");
      splitRuns(line, width, SPECIAL, pieces, pieceOf);
    });
    return lend(pieces, col, row, width, lines.length).join("").split("\n");
  });
  return {
    print: (value) => {
      const text = "" + value;
      if (!SPECIAL.test(text) || shared.splitsCharacters || (shared.splitsLines && text.includes("\n")))
        return print(text);
      const pieces: Piece[] = [];
      const count = splitRuns(inCells(core, text), core.span - core.col, SPECIAL, pieces, pieceOf);
      print(lend(pieces, core.col, core.row, count, 1).join(""));
    },
    show: (texts) => {
      const list = typeof texts == "string" ? texts.split("\n") : texts;
      if (!Array.isArray(list) || !SPECIAL.test(list.join(""))) return show(list);
      const lines: string[] = [];
      for (let row = 0; row < display.rows; row++) lines.push(list[row] == null ? "" : inCells(core, list[row]));
      show(spell(lines, 0, 0, display.cols));
    },
  };
};

/** Bar graphs and big digits from custom characters. */
import { fail, textCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import { cellsWithin, checkCell, showBlock } from "../shared/blocks";
import { characterAt, characterOf, pointOf } from "../shared/encoding";
import { GLYPH_WIDTH, type Loan, type Piece } from "../shared/lettering";
import { romTest } from "../shared/rom";
import { lenderOf, ROWS_IN_SLOT } from "../shared/slots";

const FULL_BLOCK = 0x2588;
const DEGREE = 0xb0;
const MIDDLE_DOT = 0xb7;
const ALL_ROWS = 0xff;
const ALL_DOTS = 0x1f;

/** The characters of `BIG_SHAPES`, with "o" for the degree sign. */
const BIG_CHARACTERS = "0123456789-CF .:o";
/** The upper cells, then the lower: "#" is full, "^" has a stroke at the top, "_" at the bottom and "=" both. */
const BIG_SHAPES = [
  "#^##_#",
  "^# _#_",
  "==##__",
  "^=#__#",
  "#_#  #",
  "#==__#",
  "#==#_#",
  "^^#  #",
  "#=##_#",
  "#=#__#",
  "__  ",
  "#^^#__",
  "#==#  ",
  "  ",
  " .",
  "::",
  "o ",
];

/** `rows` has a bit for each row that shows `dots`, with the top one in bit 0. */
const stripes = (rows: number, dots: number, standIn: string): Loan => ({
  identity: rows + "/" + dots,
  standIn,
  dotRows: () => [0, 1, 2, 3, 4, 5, 6, 7].map((y) => ((rows >> y) & 1) * dots),
});

/** How many of a bar's steps are filled. */
const filledSteps = (steps: number, fraction: number): number =>
  fraction > 0 ? Math.round(Math.min(fraction, 1) * steps) : 0;

export const name = "lcm-bars";
export { version } from "../../extension";

export const attach = (display: CharacterDisplay): BarMethods => {
  const core = textCore(display, "lcm-bars");
  const lend = lenderOf(display, core);
  const fullInRom = romTest(core)(FULL_BLOCK);
  const solid = fullInRom ? characterOf(FULL_BLOCK) : "#";
  const full: Piece = fullInRom ? solid : Object.assign(stripes(ALL_ROWS, ALL_DOTS, solid), { identity: FULL_BLOCK });
  const strokes: Record<string, Piece> = {
    "#": full,
    "^": stripes(0x03, ALL_DOTS, "-"),
    _: stripes(0xc0, ALL_DOTS, "_"),
    "=": stripes(0xc3, ALL_DOTS, "="),
    ":": characterOf(MIDDLE_DOT),
    o: characterOf(DEGREE),
  };
  const part = (count: number, steps: number, rows: number, dots: number): Piece =>
    count >= steps ? full : count > 0 ? stripes(rows, dots, 2 * count > steps ? solid : " ") : " ";
  const columnTops = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((count) =>
    part(count, ROWS_IN_SLOT, ALL_ROWS ^ (ALL_ROWS >> count), ALL_DOTS),
  );

  return {
    drawBar: (col, row, width, fraction) => {
      const cell = checkCell(display, core, col, row);
      const shown = cellsWithin(width, core.span - cell[0]);
      const filled = filledSteps(shown * GLYPH_WIDTH, fraction);
      const rest = filled % GLYPH_WIDTH;
      const whole = (filled - rest) / GLYPH_WIDTH;
      const texts = lend(
        [whole ? full : "", part(rest, GLYPH_WIDTH, ALL_ROWS, ALL_DOTS ^ (ALL_DOTS >> rest))],
        cell[0],
        cell[1],
        shown,
        1,
      );
      showBlock(core, [texts[0].repeat(whole) + texts[1]], cell[0], cell[1], shown);
    },
    drawColumns: (col, row, height, fractions) => {
      const cell = checkCell(display, core, col, row);
      if (!fractions || typeof fractions != "object") fail("drawColumns takes an array of fractions");
      const width = cellsWithin(fractions.length, core.span - cell[0]);
      height = cellsWithin(height, display.rows - cell[1]);
      const filled: number[] = [];
      const pieces: Piece[] = [];
      while (filled.length < width) filled.push(filledSteps(height * ROWS_IN_SLOT, fractions[filled.length]));
      for (let below = height - 1; below >= 0; below--) {
        for (let index = 0; index < width; index++)
          pieces.push(columnTops[Math.max(0, Math.min(filled[index] - below * ROWS_IN_SLOT, ROWS_IN_SLOT))]);
        if (below) pieces.push("\n");
      }
      if (height)
        showBlock(core, lend(pieces, cell[0], cell[1], width, height).join("").split("\n"), cell[0], cell[1], width);
    },
    drawBigDigits: (col, row, value, width) => {
      const cell = checkCell(display, core, col, row);
      const text = "" + value;
      const room = cellsWithin(width === undefined ? core.span : width, core.span - cell[0]);
      const halves = ["", ""];
      if (cell[1] > display.rows - 2) fail("big digits need two rows");
      let wasWide = false;
      for (let at = 0; at < text.length && halves[0].length < room;) {
        const character = characterAt(text, at);
        const index = character == "o" ? -1 : BIG_CHARACTERS.indexOf(pointOf(character) == DEGREE ? "o" : character);
        const shape =
          BIG_SHAPES[index] ||
          fail("big digits have no " + character + ": use 0-9, C, F, space, - . : or the degree sign");
        const across = shape.length / 2;
        // A narrow sign is gap enough.
        const gap = wasWide && across > 1 ? " " : "";
        halves[0] += gap + shape.substr(0, across);
        halves[1] += gap + shape.substr(across);
        wasWide = across > 1;
        at += character.length;
      }
      const used = Math.min(halves[0].length, room);
      const covered = width === undefined ? used : room;
      let both = halves[0].substr(0, used) + "\n" + halves[1].substr(0, used);
      const marks = Object.keys(strokes).filter((mark) => both.includes(mark));
      lend(
        marks.map((mark) => strokes[mark]),
        cell[0],
        cell[1],
        covered,
        2,
      ).forEach((stroke, index) => (both = both.split(marks[index]).join(stroke)));
      showBlock(core, both.split("\n"), cell[0], cell[1], covered);
      return used;
    },
  };
};

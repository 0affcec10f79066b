/** Digits that are two rows high. */
import { fail, type TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import { cellsWithin, checkCell, showBlock } from "../shared/blocks";
import { characterAt, characterOf, pointOf } from "../shared/encoding";
import type { Allocate, Piece } from "../shared/slots";
import { ALL_DOTS, fullBlock, stripes } from "./strokes";

const DEGREE = 0xb0;
const MIDDLE_DOT = 0xb7;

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

export const bigDigitsMethod = (
  display: CharacterDisplay,
  core: TextCore,
  allocate: Allocate,
): BarMethods["drawBigDigits"] => {
  const strokes: Record<string, Piece> = {
    "#": fullBlock(core),
    "^": stripes(0x03, ALL_DOTS, "-"),
    _: stripes(0xc0, ALL_DOTS, "_"),
    "=": stripes(0xc3, ALL_DOTS, "="),
    ":": characterOf(MIDDLE_DOT),
    o: characterOf(DEGREE),
  };
  return (col, row, value, width) => {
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
    allocate(
      marks.map((mark) => strokes[mark]),
      cell[0],
      cell[1],
      covered,
      2,
    ).forEach((stroke, index) => (both = both.split(marks[index]).join(stroke)));
    showBlock(core, both.split("\n"), cell[0], cell[1], covered);
    return used;
  };
};

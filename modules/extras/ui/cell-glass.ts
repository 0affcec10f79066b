/** Frames on character glass. All writes come at the end, and an erased cell is blanked only if none of them fills it. */
import { coreOf, type TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { showLine } from "../shared/blocks";
import type { Box, Glass } from "./types";

const ERASED = "#";
const KEPT = " ";

export const cellGlass = (display: CharacterDisplay): Glass => {
  const core = coreOf(display) as TextCore;
  let writes: (() => void)[] = [];
  /** A mark for each cell of each row. It is empty where the frame erases nothing. */
  let marks: string[] = [];

  const mark = (box: Box, sign: string): void => {
    for (let row = box.y; row < box.y + box.height; row++) {
      const line = marks[row] || KEPT.repeat(display.cols);
      marks[row] = line.substr(0, box.x) + sign.repeat(box.width) + line.substr(box.x + box.width);
    }
  };
  const blankErased = (line: string, row: number): void => {
    for (let start = line.indexOf(ERASED), end; start >= 0; start = line.indexOf(ERASED, end)) {
      end = (line + KEPT).indexOf(KEPT, start);
      showLine(core, "", start, row, end - start);
    }
  };
  const holdWrite = (box: Box, write: () => void): void => {
    if (marks.length) mark(box, KEPT);
    writes.push(write);
  };

  return {
    erase: (box) => mark(box, ERASED),
    holdWrite,
    writeCells: (x, y, width, text) => holdWrite({ x, y, width, height: 1 }, () => showLine(core, text, x, y, width)),
    // What a fault on the bus leaves undone stays for the next frame.
    endFrame: () => {
      marks.forEach(blankErased);
      marks = [];
      while (writes.length) writes.shift()!();
    },
    dropFrame: () => {
      marks = [];
      writes = [];
    },
  };
};

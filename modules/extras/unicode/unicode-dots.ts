/** lcm-unicode on a graphic module. */
import type { GraphicDisplay, Image } from "../../types/display";
import { pointOf } from "../shared/encoding";
import { CELL_HEIGHT, CELL_WIDTH, GLYPH_WIDTH, letteringOf } from "../shared/lettering";
import { columnsOf, lookAlike } from "./repertoire";
import { splitRuns } from "./runs";
import { createStamps, eachLine, twoLevels } from "../shared/stamps";

const SPECIAL = /[^ -~]/;
const LAST_LATIN1 = 0xff;
const QUESTION_MARK = 63;

const imageOf = (character: string): Image => {
  let columns: Uint8Array | undefined;
  for (let point = pointOf(character); !(columns = columnsOf(point));) point = lookAlike(point) || QUESTION_MARK;
  return twoLevels(GLYPH_WIDTH, CELL_HEIGHT, columns);
};

export const unicodeDots = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const shared = letteringOf(display);
  const drawText = display.drawText;
  const stampFor = createStamps(display);
  shared.moreColumns = columnsOf;
  shared.lookAlike = lookAlike;
  return {
    drawText: (x, y, value, level, background) => {
      const text = "" + value;
      if (shared.face || !SPECIAL.test(text)) return drawText(x, y, text, level, background);
      const stamp = stampFor("", imageOf, level);
      x = Math.floor(x);
      // The core draws the line with gaps, and the glyphs that it lacks go into them.
      eachLine(display, text, y, CELL_HEIGHT, (line, top) => {
        const pieces: string[] = [];
        const gaps: [character: string, x: number][] = [];
        splitRuns(
          line,
          Math.min(line.length, Math.ceil((display.width - x) / CELL_WIDTH)),
          SPECIAL,
          pieces,
          (character, index) => {
            if (pointOf(character) <= LAST_LATIN1) return character;
            if (x + index * CELL_WIDTH > -CELL_WIDTH) gaps.push([character, x + index * CELL_WIDTH]);
            return " ";
          },
        );
        drawText(x, top, pieces.join(""), level, background);
        gaps.forEach((gap) => stamp(gap[0], gap[1], top));
      });
    },
  };
};

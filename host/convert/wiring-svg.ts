import type { Wiring } from "../common/wiring";
import { BOARD_PICTURE_WIDTH, boardPicture } from "./wiring/board-picture";
import { circuitOf } from "./wiring/circuit";
import { headerPicture } from "./wiring/header-picture";
import { box, element, INK, PAPER, text, words } from "./wiring/shapes";

const MARGIN = 20;
const TOP = 84;
const NOTE_HEIGHT = 20;

/** The board beside the module's header, with every part between them. It needs nothing of Node. */
export function wiringSvg(wiring: Wiring): string {
  const { title, rows, terminals, notes } = circuitOf(wiring);
  const board = boardPicture(wiring.board, terminals, MARGIN, TOP);
  const header = headerPicture(rows, MARGIN + BOARD_PICTURE_WIDTH, TOP + 4);
  const notesTop = Math.max(board.bottom, header.bottom) + MARGIN + NOTE_HEIGHT / 2;
  const [width, height] = [header.right + MARGIN, notesTop + notes.length * NOTE_HEIGHT];
  const captionY = TOP - 18;
  const frame = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  const style = { "font-family": "DejaVu Sans, Verdana, sans-serif", "font-size": 12, fill: INK };
  return `${element("svg", { ...frame, ...style }, [
    words("title", {}, title),
    box(0, 0, width, height, PAPER),
    text(MARGIN, MARGIN + 8, title, "start", { "font-size": 15, "font-weight": "bold" }),
    text(MARGIN + BOARD_PICTURE_WIDTH / 2 - 12, captionY, "Board, from above", "middle"),
    text(MARGIN + BOARD_PICTURE_WIDTH, captionY, "From this board pin", "start"),
    text(header.right, captionY, "To this module pin", "end"),
    ...board.shapes,
    ...header.shapes,
    ...notes.map((note, index) => text(MARGIN, notesTop + index * NOTE_HEIGHT, note, "start")),
  ])}\n`;
}

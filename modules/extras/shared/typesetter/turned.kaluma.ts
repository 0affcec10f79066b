/** Text that runs down, to the left or up. */
import type { Pen } from "../../../extension";
import type { Box } from "./face.kaluma";

/** Turns a box clockwise about the pixel (x, y). */
export const turnBox = (box: Box, x: number, y: number, turns: number): void => {
  const [left, top, length, depth] = box;
  const across = turns > 1 ? 1 + x - left - length : left - x;
  const down = turns % 3 ? 1 + y - top - depth : top - y;
  if (turns & 1) box.splice(0, 4, x + down, y + across, depth, length);
  else box.splice(0, 2, x + across, y + down);
};

/** Draws codes whose cells fill a box. The font's scales are in the user's axes. */
export const drawTurned = (pen: Pen, box: Box, turns: number, codes: string, scaleX: number, scaleY: number): void => {
  const gc = pen.gc;
  const rotation = gc.getRotation();
  let x = box[0] * pen.scaleX + pen.shiftX;
  let y = box[1] * pen.scaleY + pen.shiftY;
  // Each quarter turn of the context moves its origin to the next corner.
  for (let turn = 0; turn < turns; turn++) {
    const fromRight = gc.getWidth() - x - (turn & 1 ? box[3] * pen.scaleY : box[2] * pen.scaleX);
    x = y;
    y = fromRight;
    gc.setRotation((rotation + turn + 1) & 3);
  }
  gc.setFontScale(turns & 1 ? scaleY : scaleX, turns & 1 ? scaleX : scaleY);
  gc.drawText(x, y, codes);
  gc.setRotation(rotation);
};

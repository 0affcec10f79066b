/** `scrollRect`: whole pages are copied, and the rest is drawn from a copy of the frame. @seldom */
import type { Action, ContextSurface, GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";

export const createScroller = (core: GraphicCore): Regions["scrollRect"] => {
  const { width, planes, turns } = core.geometry;
  const { frame, areas, painter } = core.surface as ContextSurface;
  const { fill, scratch, stamp } = painter;
  // The move in hand, in the controller's axes.
  let across: number;
  let down: number;

  /** Draws what ends up in a box, from the copy of the frame. */
  const redraw = (left: number, top: number, right: number, bottom: number): void => {
    fill(left, top, right, bottom, 0);
    stamp(left - across, top - down, right - across, bottom - down, 1, true, false, across, down);
  };
  const scroll: Action<number> = (left, top, right, bottom, level) => {
    const dx = across;
    const dy = down;
    // Where what stays in the box ends up.
    const keptLeft = dx > 0 ? left + dx : left;
    const keptTop = dy > 0 ? top + dy : top;
    const keptRight = dx < 0 ? right + dx : right;
    const keptBottom = dy < 0 ? bottom + dy : bottom;
    if (!(keptLeft < keptRight && keptTop < keptBottom)) return fill(left, top, right, bottom, level);
    const first = (keptTop + 7) >> 3;
    const end = keptBottom >> 3;
    // Only parts of pages are redrawn.
    if ((dy | keptTop | keptBottom) & 7) scratch(0, frame);
    if (dy & 7 || end <= first) {
      redraw(keptLeft, keptTop, keptRight, keptBottom);
    } else {
      const count = (keptRight - keptLeft) * planes;
      const shift = ((dy >> 3) * width + dx) * planes;
      // Whole pages are copied. What moves down starts at the bottom.
      for (let index = 0; index < end - first; index++) {
        const at = ((dy > 0 ? end - 1 - index : first + index) * width + keptLeft) * planes;
        frame.copyWithin(at, at - shift, at - shift + count);
      }
      if (keptTop & 7) redraw(keptLeft, keptTop, keptRight, first * 8);
      if (keptBottom & 7) redraw(keptLeft, end * 8, keptRight, keptBottom);
    }
    if (dx) fill(dx > 0 ? left : keptRight, top, dx > 0 ? keptLeft : right, bottom, level);
    if (dy) fill(left, dy > 0 ? top : keptBottom, right, dy > 0 ? keptTop : bottom, level);
  };
  return (x, y, wide, high, dx, dy, level) => {
    across = (Math.floor(turns & 1 ? dy : dx) || 0) * (turns % 3 ? -1 : 1);
    down = (Math.floor(turns & 1 ? dx : dy) || 0) * (turns > 1 ? -1 : 1);
    areas.place(scroll, x, y, wide, high, level || 0);
  };
};

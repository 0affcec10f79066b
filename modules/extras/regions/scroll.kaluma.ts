import type { Action, ContextSurface, GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";

export const createScroller = (core: GraphicCore): Regions["scrollRect"] => {
  const { width, planes, turns } = core.geometry;
  const { frame, areas, painter } = core.surface as ContextSurface;
  const { fill, scratch, stamp, paste } = painter;
  // The move in hand, in the controller's axes.
  let across: number;
  let down: number;

  const scroll: Action<number> = (left, top, right, bottom, level) => {
    const dx = across;
    const dy = down;
    // Where what stays in the box ends up.
    const keptLeft = dx > 0 ? left + dx : left;
    const keptTop = dy > 0 ? top + dy : top;
    const keptRight = dx < 0 ? right + dx : right;
    const keptBottom = dy < 0 ? bottom + dy : bottom;
    if (!(keptLeft < keptRight && keptTop < keptBottom)) return fill(left, top, right, bottom, level);
    if (dy & 7) {
      scratch(0, frame);
      fill(keptLeft, keptTop, keptRight, keptBottom, 0);
      stamp(keptLeft - dx, keptTop - dy, keptRight - dx, keptBottom - dy, 1, true, false, dx, dy);
    } else {
      const from = (((keptTop - dy) >> 3) * width + keptLeft - dx) * planes;
      paste(keptLeft, keptTop, keptRight, keptBottom, frame, from, width * planes);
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

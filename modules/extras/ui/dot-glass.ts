/** Frames on graphic glass. While one is being drawn, every flush waits for its end, the program's own too. */
import { coreOf } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Glass } from "./types";

export const dotGlass = (display: GraphicDisplay): Glass => {
  let isDrawing = false;
  let owesAll = false;
  coreOf(display).hook("flush", (next, all) => {
    owesAll = owesAll || !!all;
    if (isDrawing) return;
    next(owesAll);
    owesAll = false;
  });
  return {
    beginFrame: () => (isDrawing = true),
    erase: (box) =>
      box.width == display.width && box.height == display.height
        ? display.clear()
        : display.fillRect(box.x, box.y, box.width, box.height, 0),
    endFrame: () => {
      isDrawing = false;
      display.flush();
    },
    dropFrame: () => (isDrawing = false),
  };
};

/** The outline of a rectangle. @startup */
import type { ContextSurface } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";

/** The firmware's rectangle has 16 bits, and it walks every pixel. */
const LONGEST_OUTLINE = 400;

export const rectangleMethods = (
  surface: ContextSurface,
  fillRect: GraphicDisplay["fillRect"],
  levels: number,
): Pick<ShapeMethods, "drawRect"> => {
  const penFor = surface.pen;
  const floor = Math.floor;
  // Arithmetic on the RP2040 would turn a NaN into an infinity, so this compares first.
  const drawRect: ShapeMethods["drawRect"] = (x, y, across, down, level) => {
    if (!(across >= 1 && down >= 1 && x >= x && y >= y)) return;
    const left = floor(x);
    const top = floor(y);
    const width = floor(across);
    const height = floor(down);
    const pen =
      (levels < 3 || !(level! < 3 && level! >= 1)) &&
      width + height < LONGEST_OUTLINE &&
      penFor(left, top, width, height, level);
    if (pen && !pen.finish) {
      const { gc, scaleX, scaleY } = pen;
      const column = left * scaleX + pen.shiftX;
      const row = top * scaleY + pen.shiftY;
      gc.setColor(pen.color);
      gc.drawRect(column, row, width * scaleX, height * scaleY);
      // A gray pixel is two of the context's.
      if (levels > 2 && width > 1 && height > 1)
        gc.drawRect(column + scaleX - 1, row + scaleY - 1, (width - 2) * scaleX + 2, (height - 2) * scaleY + 2);
      return;
    }
    fillRect(left, top, width, 1, level);
    fillRect(left, top + height - 1, width, 1, level);
    fillRect(left, top, 1, height, level);
    fillRect(left + width - 1, top, 1, height, level);
  };
  return { drawRect };
};

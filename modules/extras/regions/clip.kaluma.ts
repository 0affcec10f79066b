/** Sets the clip rectangle, and inverts a rectangle. @startup */
import type { Action, ContextSurface, GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";

export const clipMethods = (core: GraphicCore): Omit<Regions, "scrollRect"> => {
  const { frame, areas, painter } = core.surface as ContextSurface;
  const display = core.user!;
  /** Fills the box, and clears the bits that were set in it before. */
  const invert: Action<undefined> = (left, top, right, bottom) => {
    painter.scratch(0, frame);
    painter.fill(left, top, right, bottom, undefined);
    painter.stamp(left, top, right, bottom, 0, true);
  };
  return {
    setClip: (x, y, width, height) => {
      const { floor, min, max } = Math;
      if (x === undefined) return areas.setClip(0, 0, display.width, display.height);
      const left = max(floor(x), 0);
      const top = max(floor(y!), 0);
      const right = min(floor(x) + floor(width!), display.width);
      const bottom = min(floor(y!) + floor(height!), display.height);
      // On the RP2040 a sum with NaN is infinite.
      if (width! > 0 && height! > 0 && left < right && top < bottom) areas.setClip(left, top, right, bottom);
      else areas.setClip(0, 0, 0, 0);
    },
    invertRect: (x, y, width, height) => areas.place(invert, x, y, width, height),
  };
};

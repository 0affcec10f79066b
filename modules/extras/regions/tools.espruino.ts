/** A clip rectangle, and inverting and scrolling a rectangle. */
import type { GraphicDisplay } from "../../types/display";
import type { Regions } from "../../types/lcm-regions";
import type { GraphicCore } from "../../extension";
import { createMover } from "./mover.espruino";
import type { Box, Mover } from "./types";

export interface RegionTools extends Pick<Regions, "invertRect" | "scrollRect"> {
  /** The clip rectangle, where one is set. */
  limit?: Box;
  /** The part of a rectangle that drawing may change, if any. */
  visiblePart(x: number, y: number, width: number, height: number, anywhere?: boolean): Box | undefined;
  readonly mover: Mover;
}

/** A display has one set of these, whichever extras ask for it. */
export const regionTools = (core: GraphicCore & { regionTools?: RegionTools }): RegionTools => {
  const display = core.user as GraphicDisplay;
  if (core.regionTools) return core.regionTools;
  const mover = createMover(core);
  const floor = Math.floor;
  const tools: RegionTools = {
    mover,
    visiblePart: (x, y, width, height, anywhere) => {
      const outer = (!anywhere && tools.limit) || [0, 0, display.width, display.height];
      const right = floor(x) + floor(width);
      const bottom = floor(y) + floor(height);
      const box = [
        Math.max(floor(x), outer[0]),
        Math.max(floor(y), outer[1]),
        Math.min(right, outer[2]),
        Math.min(bottom, outer[3]),
      ] as const;
      // On the RP2040 a sum with NaN is infinite.
      return ![x, y, width, height].some(isNaN) && box[0] < box[2] && box[1] < box[3] ? box : undefined;
    },
    invertRect: (x, y, width, height) => {
      const box = tools.visiblePart(x, y, width, height);
      if (box) mover.move(box, 0, 0, true);
    },
    scrollRect: (x, y, width, height, dx, dy, level) => {
      const box = tools.visiblePart(x, y, width, height);
      dx = floor(dx) || 0;
      dy = floor(dy) || 0;
      if (!box) return;
      const kept = [
        Math.max(box[0], box[0] + dx),
        Math.max(box[1], box[1] + dy),
        Math.min(box[2], box[2] + dx),
        Math.min(box[3], box[3] + dy),
      ] as const;
      const uncover = (left: number, top: number, right: number, bottom: number): void =>
        display.fillRect(left, top, right - left, bottom - top, level || 0);
      if (kept[0] >= kept[2] || kept[1] >= kept[3]) return uncover(box[0], box[1], box[2], box[3]);
      mover.move(kept, dx, dy, false);
      if (dx) uncover(dx > 0 ? box[0] : kept[2], box[1], dx > 0 ? kept[0] : box[2], box[3]);
      if (dy) uncover(box[0], dy > 0 ? box[1] : kept[3], box[2], dy > 0 ? kept[1] : box[3]);
    },
  };
  return (core.regionTools = tools);
};

import type { GraphicDisplay } from "../../types/display";
import type { Regions } from "../../types/lcm-regions";
import type { GraphicCore } from "../../extension";
import { regionTools } from "./tools.espruino";

type Method = (a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown) => void;

const NOWHERE = [0, 0, 0, 0] as const;

export const regionMethods = (core: GraphicCore): Regions & Partial<GraphicDisplay> => {
  const display = core.user!;
  const tools = regionTools(core);
  const fillRect = display.fillRect;
  const clear = display.clear;
  /** Another extra's method may draw through these again. */
  let confining = false;
  const clipped =
    (draw: Method): Method =>
    (a, b, c, d, e) => {
      if (confining || !tools.limit) return draw(a, b, c, d, e);
      confining = true;
      try {
        tools.mover.confine(tools.limit, () => draw(a, b, c, d, e));
      } finally {
        confining = false;
      }
    };
  const fillClipped: GraphicDisplay["fillRect"] = (x, y, width, height, level) => {
    if (!tools.limit) return fillRect(x, y, width, height, level);
    const box = tools.visiblePart(x, y, width, height);
    if (box) fillRect(box[0], box[1], box[2] - box[0], box[3] - box[1], level);
  };
  return {
    invertRect: tools.invertRect,
    scrollRect: tools.scrollRect,
    setClip: (x, y, width, height) => {
      tools.limit = x === undefined ? undefined : tools.visiblePart(x, y!, width!, height!, true) || NOWHERE;
    },
    clear: (level) => (tools.limit ? fillClipped(0, 0, display.width, display.height, level || 0) : clear(level)),
    fillRect: fillClipped,
    setPixel: (x, y, level) => fillClipped(x, y, 1, 1, level),
    drawLine: clipped(display.drawLine as Method),
    drawText: clipped(display.drawText as Method),
    blit: clipped(display.blit as Method),
  };
};

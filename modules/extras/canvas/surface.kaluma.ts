/** A canvas's frame serves as its form. The bitmaps that `blit` makes of that last until the next drawing. */
import type { ContextSurface, GraphicCore } from "../../extension";
import { cacheKey } from "../../graphics/pages";
import type { Drawing } from "../../graphics/types";
import type { WithVariants } from "./variants.kaluma";

/** Gives the core its surface, and returns the drawing methods. */
export const openCanvas = (display: GraphicCore, core: GraphicCore): Drawing => {
  const { width, height, planes } = core.geometry;
  const onChange = (): void => {
    // Some calls spill into the rows that fill up the last page.
    const gc = surface.painter.turn(0);
    gc.setFillColor(0);
    gc.fillRect(0, height, width * planes, -height & 7);
    form.picture = form.negative = form.inked = undefined;
    if (form.variants) form.variants.drop();
  };
  const everything = (): boolean => true;
  const changes = {
    add: everything,
    charge: everything,
    send: (all?: boolean) => all && onChange(),
    sendBlank: onChange,
  };
  const surface = (core.surface = display.createCanvasSurface(core, changes)) as ContextSurface;
  const form: WithVariants = { bytes: surface.frame, across: width, down: height };
  core.unpin = () => {};
  return Object.defineProperty(surface.drawing, cacheKey(core.geometry), {
    get: () => {
      surface.send();
      return form;
    },
  });
};

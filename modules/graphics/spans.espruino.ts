/** Sends the spans that the blitter has noted through JavaScript, where the kernel cannot drive the bus. */
import { planner } from "../bus/runs";
import { PAGES } from "../kernels/blitter.s";
import { pageCount } from "./pages";
import type { GraphicCore } from "./types";

/** The first changed column of a page that has none. */
export const UNCHANGED = 255;

export const sendSpans = (core: GraphicCore, spans: Uint8Array, all?: boolean, blank?: boolean): void => {
  const geometry = core.geometry;
  const frame = core.surface.frame;
  const source = blank ? new Uint8Array(frame.length) : frame;
  const plan = planner(core.bus, core.driver.addressing, geometry.width, geometry.planes);
  for (let page = 0; page < pageCount(geometry.height); page++) {
    const end = all ? geometry.width : spans[page + PAGES];
    if (end) plan(source, all ? 0 : spans[page], end, page, page + 1)();
    if (blank) continue;
    spans[page] = UNCHANGED;
    spans[page + PAGES] = 0;
  }
};

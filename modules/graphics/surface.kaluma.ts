/** Drawing through the firmware's one-bit context. */
import { GRAY, LONG_RUNS, ODD_ROW } from "../features";
import { fail } from "../hal/errors";
import type { Image } from "../types/display";
import { type Adapted, adaptImage, packPages, readLevel } from "./adapt.kaluma";
import { type Changes, trackChanges } from "./changes.kaluma";
import { lendContext } from "./context.kaluma";
import { BAD_MODE, cacheKey, checkImage, FAR, MODES, pageCount } from "./images";
import { Context, textMethod } from "./lettering.kaluma";
import { lineMethod } from "./lines.kaluma";
import { clamp, createPainter, type Painter } from "./painter.kaluma";
import { type GraphicCore, Mode, type Surface } from "./types";

export interface ContextSurface extends Surface {
  readonly painter: Painter;
  readonly place: Changes["place"];
}

export const createSurface = (core: GraphicCore): ContextSurface => {
  const geometry = core.geometry;
  const { width, height, turns } = geometry;
  const planes = GRAY ? geometry.planes : 1;
  const rows = pageCount(height) * 8;
  const painter = createPainter(
    geometry,
    () => new Context(width * planes, rows, { bpp: 1, rotation: 0, display: () => core.user!.flush(true) }),
  );
  const { gc, fill, drawImage } = painter;
  const frame = gc.buffer;
  const { place, touchAll, send, restore } = trackChanges(core, frame);
  const key = cacheKey(geometry);
  const full = 2 * planes - 1;
  const view = {
    turns,
    full,
    shiftX: ODD_ROW && turns == 3 ? rows - height : 0,
    shiftY: ODD_ROW && turns == 2 ? rows - height : 0,
  };
  const adapt = (image: Image): Adapted =>
    ((checkImage(image) as unknown as Record<string, Adapted>)[key] = adaptImage(image, geometry));
  const read = (left: number, top: number): number => readLevel(width, frame, planes, left, top) >> (2 - planes);

  return {
    painter,
    place,
    frame,
    adapt,
    send,
    restore,
    packLevels: (across, down, levels) =>
      packPages(across, down, planes, 0, (x, y) => (clamp(levels[y * across + x] || 0, full) * 3) / full),
    createContext: () => lendContext(painter, geometry),
    drawing: {
      flush: (all) => (core.direct ? send(all) : core.flush(all)),
      drawText: textMethod(painter, place, view),
      drawLine: lineMethod(painter, place, view),
      fillRect: (x, y, across, down, level) => place(x, y, across, down, fill, level),
      setPixel: (x, y, level) => place(x, y, 1, 1, fill, level),
      getPixel: (x, y) => place(x, y, 1, 1, read, 0, 1) as number,
      clear: (level) => {
        level = level! > 0 ? clamp(level, full) : 0;
        touchAll();
        if (GRAY && level % full) place(0, 0, FAR, FAR, fill, level);
        else gc.fillScreen(level);
      },
      blit: (image, x, y, mode) => {
        const adapted = (image && (image as unknown as Record<string, Adapted>)[key]) || adapt(image);
        if (!((adapted.mode = mode ? MODES[mode] : Mode.Copy) >= 0)) fail(BAD_MODE);
        // Where the whole frame goes out in a run or two, page by page copying would take a good part of the time.
        if (!LONG_RUNS || x !== 0 || y !== 0 || adapted.mode || adapted.fills != geometry) {
          place(x, y, image.width, image.height, drawImage, adapted);
        } else {
          frame.set(adapted.bytes);
          touchAll();
        }
      },
    },
  };
};

/** Drawing through the firmware's one-bit context. */
import type { Image } from "../types/display";
import { type Adapted, adaptImage } from "./adapt.kaluma";
import { type Areas, createAreas } from "./areas.kaluma";
import { createContext, toBitmap } from "./bitmaps.kaluma";
import { blitMethod } from "./blit.kaluma";
import { trackChanges } from "./changes.kaluma";
import { lendContext } from "./context.kaluma";
import { type Gray, gray as grayLevels } from "./gray.kaluma";
import { cacheKey, checkImage, FAR } from "./images";
import { textMethod } from "./lettering.kaluma";
import { packPlanes, wholeLevels } from "./levels.kaluma";
import { lineMethod } from "./lines.kaluma";
import { createPainter, type Painter } from "./painter.kaluma";
import { createPens, type Pen, type Pens, plotter } from "./pens.kaluma";
import type { Drawing, GraphicCore, Surface } from "./types";

export interface ContextSurface extends Surface {
  readonly painter: Painter;
  readonly areas: Areas;
  readonly pens: Pens;
  /** Left, top, right and bottom of the clip rectangle, in the user's axes. */
  readonly clip: readonly number[];
  /** For drawing within the user's rectangle, where any of it is in sight. */
  pen(x: number, y: number, width: number, height: number, level?: number): Pen | undefined;
  readonly packPlanes: typeof packPlanes;
  readonly blankContext: typeof createContext;
  readonly toBitmap: typeof toBitmap;
}

/** A level has its high bit unless it is 1, and its low bit unless it is 2. */
const WITHOUT_BIT = [1, 2];

export const createSurface = (core: GraphicCore, gray?: Gray): ContextSurface => {
  const geometry = core.geometry;
  const { width, height, planes, turns } = geometry;
  const gc = createContext(width * planes, height, 0, () => core.user!.flush(true));
  const frame = gc.buffer;
  const painter = createPainter(gc, geometry, gray);
  const changes = trackChanges(core, frame);
  const areas = createAreas(geometry, changes);
  const pens = createPens(geometry, painter);
  const { send, place } = areas;
  const fillRect = place.bind(0, painter.fill as never) as Drawing["fillRect"];
  const adapt = (image: Image): Adapted =>
    ((checkImage(image) as unknown as Record<string, Adapted>)[cacheKey(geometry)] = adaptImage(image, geometry, gray));
  const read = (left: number, top: number): number => {
    const at = ((top >> 3) * width + left) * planes;
    const high = (frame[at] >> (top & 7)) & 1;
    return planes > 1 ? high * 2 + ((frame[at + 1] >> (top & 7)) & 1) : high;
  };

  const surface = {
    painter,
    areas,
    pens,
    clip: areas.clip,
    pen: place.bind(0, pens.anyPen as never),
    packPlanes,
    blankContext: createContext,
    toBitmap,
    frame,
    adapt,
    send,
    restore: () => (core.flushed ? send(true) : changes.sendBlank()),
    packLevels: (across, down, levels) => {
      const convert = levels instanceof Uint8Array ? undefined : wholeLevels;
      const packed = packPlanes(across, down, levels, planes > 1 ? WITHOUT_BIT : [0], convert);
      return planes > 1 ? gray!.interleave(packed[0], packed[1], across, down) : packed[0];
    },
    createContext: () => lendContext(painter, geometry),
  } as ContextSurface;
  const drawing: Drawing = {
    getPixel: (x, y) =>
      x >= 0 && y >= 0 && x < (turns & 1 ? height : width) && y < (turns & 1 ? width : height)
        ? areas.onTurned(read, x | 0, y | 0, (x | 0) + 1, (y | 0) + 1)
        : 0,
    clear: (level) => {
      const tone = level! > 0 ? painter.shade(level) : 0;
      if (tone % 3 || !areas.touchAll()) fillRect(0, 0, FAR, FAR, tone);
      else gc.fillScreen(tone);
    },
    flush: (all) => (core.direct ? send(all) : core.flush(all)),
    blit: blitMethod(geometry, painter, place, adapt, gray),
    drawLine: lineMethod(place, pens.finePen, fillRect),
    drawText: textMethod(surface, fillRect),
    fillRect,
    setPixel: areas.pixelMethod(plotter(geometry, painter, pens.direct)),
  };
  return Object.assign(surface, { drawing });
};

export const createGraySurface = (core: GraphicCore): ContextSurface => createSurface(core, grayLevels);

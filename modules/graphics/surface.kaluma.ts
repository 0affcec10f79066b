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
import { createPainter, DARKEST, type Painter } from "./painter.kaluma";
import { createPens, type Pen, type Pens } from "./pens.kaluma";
import { pixelReader, pixelWriter } from "./pixels.kaluma";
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
  const { width, height, planes } = geometry;
  const gc = createContext(width * planes, height, 0, () => core.user!.flush(true));
  const frame = gc.buffer;
  const painter = createPainter(gc, geometry, gray);
  const changes = trackChanges(core, frame);
  const areas = createAreas(geometry, changes);
  const pens = createPens(geometry, painter, areas);
  const { send, place } = areas;
  const fillRect = place.bind(0, painter.fill as never) as Drawing["fillRect"];
  const adapt = (image: Image): Adapted =>
    ((checkImage(image) as unknown as Record<string, Adapted>)[cacheKey(geometry)] = adaptImage(image, geometry, gray));

  const surface = {
    painter,
    areas,
    pens,
    clip: areas.clip,
    pen: pens.penFor,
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
    getPixel: pixelReader(geometry, frame, areas),
    clear: (level) => {
      const tone = level! > 0 ? painter.shade(level) : 0;
      if (tone % DARKEST || !areas.touchPages(0, height)) fillRect(0, 0, FAR, FAR, tone);
      else gc.fillScreen(tone);
    },
    flush: (all) => (core.direct ? send(all) : core.flush(all)),
    blit: blitMethod(geometry, painter, areas, adapt, gray),
    drawLine: lineMethod(geometry, painter, areas, pens),
    drawText: textMethod(surface, fillRect, geometry.turns),
    fillRect,
    setPixel: pixelWriter(geometry, painter, areas, pens.direct),
  };
  return Object.assign(surface, { drawing });
};

export const createGraySurface = (core: GraphicCore): ContextSurface => createSurface(core, grayLevels);

/** Sets up drawing through the firmware's one-bit context. A method's own code is loaded at its first call. @startup */
import { lazyMethod } from "../hal/lazy";
import defer * as adapting from "./adapt.kaluma";
import defer * as clipping from "./areas.kaluma";
import type { Areas } from "./areas.kaluma";
import { createContext } from "./bitmaps.kaluma";
import defer * as blitting from "./blit.kaluma";
import defer * as tracking from "./changes.kaluma";
import type { Changes } from "./changes.kaluma";
import defer * as contexts from "./context.kaluma";
import { useFont } from "./firmware-font.kaluma";
import defer * as grays from "./gray.kaluma";
import type { Gray } from "./gray.kaluma";
import defer * as lettering from "./lettering.kaluma";
import defer * as packing from "./levels.kaluma";
import defer * as lines from "./lines.kaluma";
import { FAR } from "./pages";
import { createPainter, DARKEST, type Painter } from "./painter.kaluma";
import { createPens, type Pen, type Pens } from "./pens.kaluma";
import defer * as pixels from "./pixels.kaluma";
import defer * as bitmaps from "./to-bitmap.kaluma";
import type { Drawing, Form, GraphicCore, Surface } from "./types";

export interface ContextSurface extends Surface {
  /** @internal Only four-level glass has it. */
  readonly gray?: Gray;
  readonly painter: Painter;
  readonly areas: Areas;
  readonly pens: Pens;
  /** Left, top, right and bottom of the clip rectangle, in the user's axes. */
  readonly clip: readonly number[];
  /** For drawing within the user's rectangle, where any of it is in sight. */
  pen(x: number, y: number, width: number, height: number, level?: number): Pen | undefined;
  readonly useFont: typeof useFont;
  readonly packPlanes: typeof packing.packPlanes;
  readonly blankContext: typeof createContext;
  readonly toBitmap: typeof bitmaps.toBitmap;
}

export const createSurface = (core: GraphicCore, gray?: Gray, ownChanges?: Changes): ContextSurface => {
  const geometry = core.geometry;
  const { width, height, planes } = geometry;
  const gc = createContext(width * planes, height, 0, () => core.user!.flush(true));
  const frame = gc.buffer;
  const painter = createPainter(gc, geometry, gray);
  const changes = ownChanges || tracking.trackChanges(core, frame);
  const areas = clipping.createAreas(geometry, changes);
  const pens = createPens(geometry, painter, areas);
  const { send, place } = areas;
  const fillRect = place.bind(0, painter.fill as never) as Drawing["fillRect"];

  const surface = {
    gray,
    painter,
    areas,
    pens,
    clip: areas.clip,
    pen: pens.penFor,
    useFont,
    packPlanes: (across, down, values, skipped, convert) => packing.packPlanes(across, down, values, skipped, convert),
    blankContext: createContext,
    toBitmap: (bytes, columns, rows, inverted) => bitmaps.toBitmap(bytes, columns, rows, inverted),
    frame,
    arrange: (image, layout, settings): Form => adapting.arrangeImage(image, layout, settings, gray),
    send,
    restore: () => (core.flushed ? send(true) : changes.sendBlank()),
    packLevels: (across, down, levels) => packing.packLevels(across, down, levels, gray),
    createContext: () => contexts.shareContext(painter, geometry),
  } as ContextSurface;
  const drawing: Drawing = {
    getPixel: lazyMethod(core, "getPixel", () => pixels.pixelReader(geometry, frame, areas)),
    clear: (level) => {
      const tone = level! > 0 ? painter.shade(level) : 0;
      if (tone % DARKEST || !areas.touchPages(0, height)) fillRect(0, 0, FAR, FAR, tone);
      else gc.fillScreen(tone);
    },
    flush: (all) => (core.direct ? send(all) : core.flush(all)),
    blit: lazyMethod(core, "blit", () => blitting.blitMethod(core, painter, areas, gray)),
    drawLine: lazyMethod(core, "drawLine", () => lines.lineMethod(geometry, painter, areas, pens)),
    drawText: lazyMethod(core, "drawText", () => lettering.textMethod(core, fillRect)),
    fillRect,
    setPixel: lazyMethod(core, "setPixel", () => pixels.pixelWriter(geometry, painter, areas, pens.direct)),
  };
  return Object.assign(surface, { drawing });
};

// These get `createSurface` as an argument: a name that they captured would keep its code in the heap with every method.
const inGray = (create: typeof createSurface, core: GraphicCore): ContextSurface =>
  create(core, core.geometry.planes > 1 ? grays.gray : undefined);
const offScreen = (create: typeof createSurface, canvas: GraphicCore, display: Surface, changes?: object): Surface =>
  create(canvas, (display as ContextSurface).gray, changes as Changes);

export const createGraySurface = inGray.bind(0, createSurface);
export const createCanvasSurface = offScreen.bind(0, createSurface);

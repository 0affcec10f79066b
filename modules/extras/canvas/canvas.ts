/** A canvas is a second surface, laid out like the display's frame, with a core that has no panel. */
import { fail, type GraphicCore, type Hook, version } from "../../extension";
import { wholeInRange } from "../../hal/numbers";
import type { Extra, GraphicDisplay } from "../../types/display";
import type { Canvas } from "../../types/lcm-canvas";
import defer * as copies from "./copies";
import { imageMethods } from "./image-methods";
import { openCanvas } from "./surface";

type CanvasCore = GraphicCore & { extras: unknown[]; onClose: Hook[] };

/** Lines, polygons and text are clipped with buffers of this length. */
const LONGEST_SIDE = 192;
/** The package's other extras need a panel. */
const DRAWING_EXTRAS = "lcm-shapes lcm-regions lcm-sprites lcm-chart lcm-fonts lcm-text lcm-unicode";

const use = (core: CanvasCore, extra: Extra<GraphicDisplay, object, unknown>, settings: unknown): GraphicDisplay => {
  if (!extra || !extra.attach) fail("use takes an lcm-* extra");
  if (extra.version && extra.version != version) fail(extra.name + " is from another release");
  if (extra.version && !DRAWING_EXTRAS.split(" ").includes(extra.name!)) fail("a canvas takes only " + DRAWING_EXTRAS);
  if (!core.extras.includes(extra)) {
    Object.assign(core.user, extra.attach(core.user, settings));
    core.extras.push(extra);
  }
  return core.user;
};

/** Of a display's events, a canvas has only `close`. */
const addHook = (core: CanvasCore, event: string, hook: Hook): (() => void) => {
  if (event == "close") core.onClose.push(hook);
  return () => (core.onClose = core.onClose.filter((other) => other != hook));
};

const doNothing = (): void => {};
const refuseClosed = (): never => fail("the canvas is closed");

const close = (core: CanvasCore): void => {
  const canvas = core.user as unknown as Record<string, unknown>;
  if (core.closed) return;
  core.closed = true;
  core.onClose.forEach((hook) => hook(doNothing));
  core.unpin();
  Object.keys(canvas).forEach((name) => {
    if (name != "data" && name != "close" && typeof canvas[name] == "function") canvas[name] = refuseClosed;
  });
};

/** A canvas that is drawn on itself is copied first. */
const blitOn =
  (canvas: Canvas, blit: Canvas["blit"]): Canvas["blit"] =>
  (image, x, y, how) =>
    blit(image === canvas ? canvas.getImage(0, 0, canvas.width, canvas.height) : image, x, y, how);

export const createCanvas = (display: GraphicCore, across: number, down: number): Canvas => {
  const width = wholeInRange("width", across, 1, LONGEST_SIDE);
  const height = wholeInRange("height", down, 1, LONGEST_SIDE);
  const turns = display.geometry.turns;
  const planes = display.geometry.planes;
  const geometry = { width: turns & 1 ? height : width, height: turns & 1 ? width : height, planes, turns };
  const core = { geometry, version, contract: display.contract, extras: [], onClose: [] } as unknown as CanvasCore;
  core.hook = addHook.bind(0, core);
  const canvas = copies.asImage(core, openCanvas(display, core), width, height) as unknown as Canvas;
  core.user = canvas as unknown as GraphicDisplay;
  const methods = imageMethods(core);
  return Object.assign(canvas, {
    core,
    // Another kind of display must not keep what the canvas once held.
    streamed: true,
    blit: blitOn(canvas, methods.blit),
    getImage: methods.getImage,
    createImage: display.user.createImage,
    use: use.bind(0, core),
    flush: doNothing,
    close: close.bind(0, core),
  });
};

/** Sends the spans that the blitter has noted. */
import { planner } from "../bus/runs";
import type { Kernel } from "../hal/kernel.espruino";
import { BUS, flush, PAGES, SPANS, STATE } from "../kernels/blitter.s";
import { pageCount } from "./images";
import type { Drawing, GraphicCore, Surface } from "./types";

/** `blank` sends zeros in place of everything, and leaves the changes noted. */
type Send = (all?: boolean, blank?: boolean) => void;

/** The first changed column of a page that has none. */
const UNCHANGED = 255;

const sendSpans = (core: GraphicCore, spans: Uint8Array, all?: boolean, blank?: boolean): void => {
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

/** Gives the kernel's `flush` where the bus has pins for it. That selects the panel by itself. */
const createSender = (core: GraphicCore, kernel: Kernel): Send => {
  const addressing = core.driver.addressing;
  const spans = new Uint8Array(kernel.memory, STATE + SPANS, 2 * PAGES);
  const pins = core.bus.kernelPins && core.bus.kernelPins();
  spans.fill(UNCHANGED, 0, PAGES);
  if (!pins) return sendSpans.bind(0, core, spans);
  if (addressing.firstChip) pins.splice(2, 2, pins[3], pins[2]);
  new Int32Array(kernel.memory, STATE + BUS).set(
    [addressing.pageCommand, addressing.chipWidth, addressing.firstColumn, addressing.announce].concat(pins),
  );
  return kernel.entry(flush, "bool,bool");
};

const flushMethod =
  (core: GraphicCore, bus: GraphicCore["bus"], kernel: Send, otherwise: Send): Drawing["flush"] =>
  (all) =>
    core.direct && bus.held ? kernel(all) : otherwise(all);

export const createSending = (
  core: GraphicCore,
  kernel: Kernel,
): Pick<Surface, "send" | "restore"> & Pick<Drawing, "flush"> => {
  const bus = core.bus;
  const sendChanges = createSender(core, kernel);
  const send: Send = (all, blank) => bus.transact(() => sendChanges(all, blank));
  const flush = flushMethod(core, bus, bus.kernelPins ? sendChanges : send, (all) =>
    (core.direct ? send : core.flush)(all),
  );
  delete (bus as { kernelPins?: unknown }).kernelPins;
  return { send, flush, restore: () => send(true, !core.flushed) };
};

/** Sends the spans that the blitter has noted. */
import type { Kernel } from "../hal/kernel.espruino";
import { BUS, flush, PAGES, SPANS, STATE } from "../kernels/blitter.s";
import defer * as byHand from "./spans.espruino";
import { UNCHANGED } from "./spans.espruino";
import type { Drawing, GraphicCore, Surface } from "./types";

/** `blank` sends zeros in place of everything, and leaves the changes noted. */
type Send = (all?: boolean, blank?: boolean) => void;

/** Gives the kernel's `flush` where the bus has pins for it. That selects the panel by itself. */
const createSender = (core: GraphicCore, kernel: Kernel): Send => {
  const addressing = core.driver.addressing;
  const spans = new Uint8Array(kernel.memory, STATE + SPANS, 2 * PAGES);
  const pins = core.bus.kernelPins && core.bus.kernelPins();
  spans.fill(UNCHANGED, 0, PAGES);
  if (!pins) return byHand.sendSpans.bind(0, core, spans);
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

/** The bus of a graphic panel. Commands go through JavaScript; the blitter's kernel sends frames where it can. */
import type { Holder } from "../hal/types";
import { prepareWith, type Writer } from "./graphic-plain";
import defer * as kernel from "./kernel-pins.espruino";
import type { Port } from "./port.espruino";
import { type Addressing, type GraphicBus, Role, type Wiring } from "./types";

export interface Link {
  readonly write: Writer;
  /** Of a serial bus. */
  readonly port?: Port;
  /** The registers of the port's hardware unit, or 0. */
  readonly spiAddress: number;
}

/** A serial or a parallel bus. */
export type Transport = (wiring: Wiring, holder: Holder, cycleNs: number) => Link;

export const createGraphicBus = (wiring: Wiring, addressing: Addressing, transport: Transport): GraphicBus => {
  const roles = wiring.roles;
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const link = transport(wiring, bus, addressing.cycleNs);
  const port = link.port;
  if (wiring.mhz && (!port || link.spiAddress))
    bus.kernelPins = () => kernel.kernelPins(wiring, addressing.cycleNs, link.spiAddress);
  bus.prepare = prepareWith(wiring, link.write);
  bus.claim = () => {
    bus.held = !port;
  };
  bus.transact = (work) => {
    if (port && !bus.held) port.claim();
    try {
      digitalWrite(roles[Role.Select], 0);
      work();
    } finally {
      digitalWrite(roles[Role.Select], 1);
      if (wiring.shared != null) bus.release();
    }
  };
  bus.command = (bytes) => bus.transact(() => roles[Role.Strobe].forEach((_, chip) => bus.prepare(bytes, chip, [])()));
  bus.release = port ? port.release : bus.claim;
  return bus;
};

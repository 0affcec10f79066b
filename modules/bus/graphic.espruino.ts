/** Serial and parallel buses of graphic panels. Commands go through JavaScript; the blitter's kernel sends frames where it can. */
import { PARALLEL, SERIAL } from "../features";
import { plainWriter, prepareWith } from "./graphic-plain";
import { kernelPins } from "./kernel-pins.espruino";
import { createPort, type Port } from "./port.espruino";
import { type Addressing, type GraphicBus, Role, type Wiring } from "./types";

const SPI_UNITS = 0x4003c000;
const SPI_UNIT_BYTES = 0x4000;
/** An STM32 takes the nearest clock that it has, which may be a third faster. */
const UNKNOWN_CLOCK_MARGIN = 0.74;

export const createGraphicBus = (wiring: Wiring, addressing: Addressing): GraphicBus => {
  const roles = wiring.roles;
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const baud = (1e9 / addressing.cycleNs) * (wiring.mhz ? 1 : UNKNOWN_CLOCK_MARGIN);
  const port =
    SERIAL &&
    roles[Role.Data].length < 2 &&
    createPort("SPI", wiring, bus, { sck: roles[Role.Strobe][0], mosi: roles[Role.Data][0], baud });
  if (wiring.mhz && (!port || port.device == global["SPI" + (wiring.unit + 1)])) {
    bus.kernelPins = () => kernelPins(wiring, addressing.cycleNs, port ? SPI_UNITS + wiring.unit * SPI_UNIT_BYTES : 0);
  }
  bus.prepare = prepareWith(
    wiring,
    port || !PARALLEL ? (bytes) => (port as Port).device.write(bytes) : plainWriter(wiring),
  );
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

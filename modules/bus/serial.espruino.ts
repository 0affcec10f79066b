/** The serial bus of a graphic panel: a hardware SPI unit, or one in software. */
import type { Transport } from "./graphic.espruino";
import { createPort } from "./port.espruino";
import { Role } from "./types";

const SPI_UNITS = 0x4003c000;
const SPI_UNIT_BYTES = 0x4000;
/** An STM32 takes the nearest clock that it has, which may be a third faster. */
const UNKNOWN_CLOCK_MARGIN = 0.74;

export const serial: Transport = (wiring, holder, cycleNs) => {
  const port = createPort("SPI", wiring, holder, {
    sck: wiring.roles[Role.Strobe][0],
    mosi: wiring.roles[Role.Data][0],
    baud: (1e9 / cycleNs) * (wiring.mhz ? 1 : UNKNOWN_CLOCK_MARGIN),
  });
  return {
    port,
    write: (bytes) => port.device.write(bytes),
    spiAddress: port.device == global["SPI" + (wiring.unit + 1)] ? SPI_UNITS + wiring.unit * SPI_UNIT_BYTES : 0,
  };
};

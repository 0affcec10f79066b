/** The serial bus of a graphic panel: a hardware SPI unit, or one in software. */
import { fail } from "../hal/errors";
import type { Transport } from "./graphic.espruino";
import { createPort } from "./port.espruino";
import { NO_UNIT } from "./slow-path";
import { Role } from "./types";

/** An STM32 takes the nearest clock that it has, which may be a third faster. */
const UNKNOWN_CLOCK_MARGIN = 0.74;

export const serial: Transport = (wiring, holder, cycleNs) => {
  const chip = wiring.chip;
  // Espruino's software SPI ignores its baud rate.
  if (wiring.leastCycleNs && wiring.unit < 0) fail("maxBusHz cannot work: " + NO_UNIT);
  const port = createPort("SPI", wiring, holder, {
    sck: wiring.roles[Role.Strobe][0],
    mosi: wiring.roles[Role.Data][0],
    baud: (1e9 / Math.max(cycleNs, wiring.leastCycleNs)) * (chip.firstSpi ? 1 : UNKNOWN_CLOCK_MARGIN),
  });
  return {
    port,
    write: (bytes) => port.device.write(bytes),
    spiAddress:
      chip.firstSpi && port.device == global["SPI" + (wiring.unit + 1)]
        ? chip.firstSpi! + wiring.unit * chip.spiStride!
        : 0,
  };
};

/** The pins and waits of a bus, as kernels/bus-state.s lays them out from REGISTER_PIN on. @startup */
import type { Pin } from "../hal/types";
import { restLevel } from "./rest";
import { Role, type Wiring } from "./types";

/** What the kernel spends anyway, in a pulse and between two. */
const PULSE_LOOPS = 1;
const GAP_LOOPS = 10;

/** An STM32's port A is the low half of a mask, and port B the high half. */
const bit = (pin?: Pin): number =>
  pin == null ? 0 : 1 << (typeof pin == "number" ? pin : (pin < "B" ? 0 : 16) + +pin.substr(1));

/** The turns of a kernel's wait loop that last at least this long. */
export const waitLoops = (wiring: Wiring, ns: number): number =>
  Math.ceil((ns * wiring.mhz) / 1e3 / wiring.chip.loopCycles!);

export const kernelPins = (wiring: Wiring, cycleNs: number, spiAddress: number): number[] => {
  const roles = wiring.roles;
  const data = roles[Role.Data];
  const strobes = roles[Role.Strobe];
  const loops = waitLoops(wiring, Math.max(cycleNs, wiring.leastCycleNs) / 2);
  const set = wiring.chip.gpioSet!;
  const clear = wiring.chip.gpioClear!;
  // Four data lines are the high nibble. An SPI unit moves its pins by itself.
  const masks = (fromTop: number): number[] =>
    (spiAddress ? [] : [0, 1, 2, 3]).reduce(
      (table, index) => {
        const line = bit(data[data.length - fromTop + index]);
        return table.concat(table.map((mask) => mask | line));
      },
      [0],
    );
  const low = masks(8);
  const high = masks(4);
  return [roles[Role.Register][0], roles[Role.Select][0], strobes[0], strobes[1]]
    .map(bit)
    .concat(
      [spiAddress, loops - PULSE_LOOPS, loops - GAP_LOOPS, low[15] | high[15], set, clear],
      restLevel(wiring, strobes[0]) ? [clear, set] : [set, clear],
      low,
      high,
    );
};

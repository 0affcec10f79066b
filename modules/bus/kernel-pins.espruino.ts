/** The pins and waits of a bus, as kernels/bus-state.s lays them out from REGISTER_PIN on. */
import type { Pin } from "../hal/types";
import { Role, type Wiring } from "./types";

const LOOP_NS = 24;
/** What the kernel spends between two pulses anyway. */
const OVERHEAD_LOOPS = 8;

const bit = (pin?: Pin): number => (pin == null ? 0 : 1 << (pin as number));

export const kernelPins = (wiring: Wiring, cycleNs: number, spiAddress: number): number[] => {
  const roles = wiring.roles;
  const data = roles[Role.Data];
  const loops = Math.ceil(cycleNs / 2 / LOOP_NS);
  // Four data lines are the high nibble.
  const masks = (fromTop: number): number[] =>
    [0, 1, 2, 3].reduce(
      (table, index) => table.concat(table.map((mask) => mask | bit(data[data.length - fromTop + index]))),
      [0],
    );
  const low = masks(8);
  const high = masks(4);
  return [roles[Role.Register][0], roles[Role.Select][0], roles[Role.Strobe][0], roles[Role.Strobe][1]]
    .map(bit)
    .concat([spiAddress, loops, loops - OVERHEAD_LOOPS, low[15] | high[15]], low, high);
};

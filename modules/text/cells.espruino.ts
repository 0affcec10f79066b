import { loadKernel } from "../hal/kernel.espruino";
import { CODE, put, ROM, SHADOW, STATE, take, TEXT, TEXT_BYTES, WORDS } from "../kernels/cells.s";
import type { Cells, CellsFactory } from "./types";

/** These closures have a scope of their own: Espruino searches a scope name by name. */
const bind = (memory: ArrayBuffer, buffer: Uint8Array, putKernel: Espruino.Native, takeKernel: Espruino.Native): Cells => ({
  shadow: new Uint8Array(memory, STATE + SHADOW, 256),
  put: (address, text, limit, mode) => (buffer.set((mode > 1 ? text : text + "$") as Uint8Array), putKernel(address, limit, mode)),
  take: () => {
    const count = takeKernel();
    // A view of length 0 would reach to the end.
    return count ? new Uint16Array(memory, STATE + WORDS, count) : [];
  },
});

export const createCells: CellsFactory = (rom, split) => {
  const table = atob(rom);
  const kernel = loadKernel(atob(CODE), STATE + ROM + table.length);
  const state = new Uint8Array(kernel.memory, STATE);
  state.set([split, table.length / 3]);
  state.set(table, ROM);
  return bind(kernel.memory, new Uint8Array(kernel.memory, STATE + TEXT, TEXT_BYTES), kernel.entry(put, "int,int,int"), kernel.entry(take, ""));
};

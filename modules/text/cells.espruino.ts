import { loadKernel } from "../hal/kernel.espruino";
import { CODE, put, ROM, SHADOW, STATE, take, TEXT, TEXT_BYTES, WORDS } from "../kernels/cells.s";
import type { Cells, CellsFactory } from "./types";

// These have small scopes of their own, as Espruino searches a scope name by name.

const putMethod =
  (load: Uint8Array["set"], kernel: Espruino.Native): Cells["put"] =>
  (address, text, limit, mode) => (load((mode > 1 ? text : text + "$") as Uint8Array), kernel(address, limit, mode));

/** A view of length 0 would reach to the end, so that case gives an array. */
const takeMethod =
  (kernel: Espruino.Native, View: Uint16ArrayConstructor, memory: ArrayBuffer, count?: number): Cells["take"] =>
  () => ((count = kernel()), count ? new View(memory, STATE + WORDS, count) : []);

export const createCells: CellsFactory = (rom, split) => {
  const table = atob(rom);
  const kernel = loadKernel(atob(CODE), STATE + ROM + table.length);
  const state = new Uint8Array(kernel.memory, STATE);
  state.set([split, table.length / 3]);
  state.set(table, ROM);
  const buffer = new Uint8Array(kernel.memory, STATE + TEXT, TEXT_BYTES);
  return {
    put: putMethod(buffer.set.bind(buffer), kernel.entry(put, "int,int,int")),
    take: takeMethod(kernel.entry(take, ""), Uint16Array, kernel.memory),
    shadow: new Uint8Array(kernel.memory, STATE + SHADOW, 256),
  };
};

/** Turns a test's stubs into the source texts that the bundler takes. */
import { InputError } from "../../common/errors";
import type { SimulationCore } from "../core";
import { isRecord, show } from "./checks";

/** By the name that the program requires: the source of a module, or what it exports. */
export type Stubs = Readonly<Record<string, string | object>>;

const STUB_GETTER = "__lcmStub";

function holdsFunction(value: unknown): boolean {
  if (typeof value !== "object" || !value) return typeof value === "function";
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return !isPlain || Object.values(value).some(holdsFunction);
}

/** On a fake the program gets the test's own objects. Firmware can only get copies of data. */
export function stubSources(simulation: SimulationCore, stubs: Stubs, onFirmware: boolean): Record<string, string> {
  if (!isRecord(stubs as unknown)) throw new InputError(`stubs must be an object by module name, not ${show(stubs)}`);
  const entries = Object.entries(stubs);
  const sources = entries.map(([name, stub], index) => {
    if (typeof stub === "string") return [name, stub];
    if (Object(stub) !== stub)
      throw new InputError(`the stub for "${name}" must be source text, an object or a function`);
    if (!onFirmware) {
      simulation.lend(STUB_GETTER, (wanted: number) => entries[wanted][1]);
      return [name, `module.exports = ${STUB_GETTER}(${index});`];
    }
    if (!holdsFunction(stub)) return [name, `module.exports = ${JSON.stringify(stub)};`];
    throw new InputError(`firmware cannot call the functions of the stub for "${name}": give its source as text`);
  });
  return Object.fromEntries(sources);
}

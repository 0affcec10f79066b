/** Reads the file of `--devices`: JSON, or a module that describes the devices or sets them up. */
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { InputError } from "../../common/errors";
import { readText } from "../../common/files";
import type { DeviceDescription, Simulation } from "../../sim";

const LIMIT_MB = 4;

type Exported = DeviceDescription | DeviceDescription[] | ((simulation: Simulation) => unknown);

export function isModule(path: string | undefined): path is string {
  return /\.[cm]?[jt]s$/i.test(path ?? "");
}

/** Whatever the user's code throws is bad input, with its line where the stack has one. */
function blame(path: string, error: unknown): InputError {
  const { message = String(error), stack = "" } = (error ?? {}) as Partial<Error>;
  const line = /^:\d+/.exec(stack.split(resolve(path))[1] ?? "")?.[0] ?? "";
  return new InputError(`${path}${line}: ${message}`);
}

/** Not `require`, which would keep the first version under `--watch` and knows no TypeScript. */
async function runModule(path: string): Promise<Exported> {
  const text = readText(path, LIMIT_MB);
  const filename = resolve(path);
  const module = { exports: {} as Exported & { default?: Exported } };
  const names = { module, exports: module.exports, require: createRequire(filename), __dirname: dirname(filename) };
  const typescript = /ts$/i.test(path);
  try {
    const code =
      typescript || /^\s*(import|export)\b/m.test(text)
        ? (await import("../../bundler/babel.js")).translator.toCommonJs(text, typescript)
        : text;
    compileFunction(code, Object.keys(names), { filename })(...Object.values(names));
  } catch (error) {
    throw blame(path, error);
  }
  return module.exports?.default ?? module.exports;
}

/** Gives what puts the module's devices on a simulation. */
export async function loadDeviceModule(path: string): Promise<(simulation: Simulation) => void> {
  const exported = await runModule(path);
  return (simulation) => {
    try {
      if (typeof exported === "function") exported(simulation);
      else for (const description of [exported].flat()) simulation.addDevice(description);
    } catch (error) {
      throw blame(path, error);
    }
  };
}

/** For an exception of a run: one from the module's callbacks is the user's mistake, not ours. */
export function blameIfFrom(path: string | undefined, error: unknown): unknown {
  return isModule(path) && error instanceof Error && error.stack?.includes(resolve(path)) ? blame(path, error) : error;
}

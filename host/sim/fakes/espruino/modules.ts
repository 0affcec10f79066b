/** Espruino's `require`, `Modules` and `Storage`. */
import { byteString, bytesOf } from "../bytes";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { Closure } from "../js/functions";
import { routineOf } from "../js/realm";
import { runScript } from "../js/script";
import { HIDDEN } from "./loop";
import { flatten, isBuffer, isString, jsonValue, toInteger } from "./values";

export const BUILT_IN_MODULES = ["timer", "Flash", "Storage", "heatshrink"];

const LONGEST_NAME = 28;
const ERASED = "\xff";

function storageModule(fake: Fake, files: Map<string, string>): Value {
  function write(name: Value, data: Value, offset?: Value, size?: Value): boolean {
    if (String(name).length > LONGEST_NAME) throw new Error(`Filename too long (max ${LONGEST_NAME} chars)`);
    const content =
      isString(data) || Array.isArray(data) || isBuffer(data)
        ? byteString(flatten(data))
        : JSON.stringify(data, jsonValue);
    const at = toInteger(offset);
    const old = (at ? files.get(String(name)) : undefined) ?? ERASED.repeat(toInteger(size) || content.length);
    if (at + content.length > old.length) throw new Error("Too much data for file size");
    files.set(String(name), old.slice(0, at) + content + old.slice(at + content.length));
    return true;
  }
  const read = (name: Value, offset?: Value, length?: Value): string | undefined =>
    files
      .get(String(name))
      ?.slice(toInteger(offset), toInteger(length) ? toInteger(offset) + toInteger(length) : undefined);
  return {
    ...fake.lackingMembers("Storage", "debug getFree getStats hash open"),
    write,
    read,
    writeJSON: (name: Value, value: Value) => write(name, JSON.stringify(value, jsonValue)),
    readArrayBuffer: (name: Value) => (files.has(String(name)) ? bytesOf(read(name) ?? "").buffer : undefined),
    readJSON(name: Value, quiet: Value): Value {
      try {
        return files.has(String(name)) ? JSON.parse(read(name) ?? "") : undefined;
      } catch (error) {
        if (!quiet) throw error;
      }
    },
    list: (pattern: Value) => [...files.keys()].filter((name) => pattern === undefined || name.match(pattern)),
    erase: (name: Value) => void files.delete(String(name)),
    eraseAll: () => files.clear(),
    // These files leave no gaps to close.
    compact: () => undefined,
  };
}

export function moduleGlobals(fake: Fake, files: Map<string, string>): Record<string, Value> {
  const { realm } = fake;
  const cache = (): Record<string, Value> => realm.global[HIDDEN].modules;

  /** Espruino runs the text of a function, so it sees no variable around it. */
  function* addCached(name: Value, source: Value): Steps<void> {
    const routine = routineOf(source);
    if (!isString(name) || !(isString(source) || routine instanceof Closure))
      throw new Error("args must be addCached(string, string|function)");
    const module = { exports: {} };
    const scope = realm.top.inner();
    scope.names.set("module", module).set("exports", module.exports).set("this", module.exports);
    const fn =
      routine instanceof Closure
        ? realm.wrap(new Closure(routine.template, scope))
        : yield* runScript(realm, "espruino", `(function(){${source}\n})`, scope);
    yield* realm.call(fn, module.exports, []);
    cache()[name] = module.exports;
  }

  return {
    *require(name: Value): Steps {
      if (!isString(name)) throw new TypeError("Expecting module name as a string");
      if (Object.hasOwn(cache(), name)) return cache()[name];
      if (String(name) === "Storage") return (cache()[name] = storageModule(fake, files));
      if (BUILT_IN_MODULES.includes(String(name))) fake.lacking(`the module ${name}`)();
      if (!files.has(String(name))) throw new Error(`Module "${name}" not found`);
      yield* addCached(name, files.get(String(name)));
      return cache()[name];
    },
    Modules: {
      addCached,
      getCached: () => Object.keys(cache()),
      removeCached: (name: string) => void delete cache()[name],
      removeAllCached: () => void (realm.global[HIDDEN].modules = {}),
    },
  };
}

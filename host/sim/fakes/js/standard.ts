/** The standard built-ins: the host's own, less those that a runtime lacks. */
import type { Runtime } from "../../../../boards";
import { MISSING } from "../../../bundler/rules/missing";
import type { Steps, Value } from "./code";
import { Closure } from "./functions";
import { createPromiseClass } from "./promise";
import { bind, isObject, type Realm, routineOf, unbox } from "./realm";
import { Scope } from "./scope";
import { runScript } from "./script";

export const TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64"
  .split(" ")
  .map((type) => `${type}Array`);
export const TypedArray: Value = Object.getPrototypeOf(Uint8Array);

const NAMES = [
  ...TYPED_ARRAYS,
  ...`undefined NaN Infinity Object Function Array String Boolean Number Date RegExp Math Reflect JSON
  Error EvalError RangeError ReferenceError SyntaxError TypeError URIError ArrayBuffer BigInt64Array BigUint64Array DataView
  Map Set WeakMap WeakSet Symbol Proxy BigInt isNaN isFinite parseFloat parseInt escape unescape
  decodeURI decodeURIComponent encodeURI encodeURIComponent`.split(/\s+/),
];
const host: Record<string, Value> = globalThis;
/** A board has no more RAM than this. */
const LARGEST_BUFFER = 2 ** 18;

/** Puts `make` in the place of a host constructor, with the same prototype and static members. */
export function swapConstructor(realm: Realm, original: Value, make: (args: Value[], newTarget: Value) => Value): void {
  function replacement(...args: Value[]): Value {
    return make(args, new.target);
  }
  replacement.prototype = original.prototype;
  Object.defineProperty(replacement, "name", { value: original.name });
  realm.swaps.set(original, Object.setPrototypeOf(replacement, original));
  realm.shared.add(replacement);
}

export function allocate(type: Value, args: Value[], newTarget: Value): Value {
  const [length] = args;
  if (typeof length === "number" && length * (type.BYTES_PER_ELEMENT ?? 1) > LARGEST_BUFFER)
    throw new RangeError("out of memory");
  return Reflect.construct(type, args, newTarget?.prototype === type.prototype ? type : newTarget);
}

/** The built-ins that call back most often, in a form that can be paused. */
function swapCallers(realm: Realm): void {
  const { swaps } = realm;
  const { call, apply, bind: hostBind, toString } = Function.prototype;
  swaps.set(call, function* (this: Value, self: Value, ...args: Value[]): Steps {
    return yield* realm.call(this, self, args);
  });
  swaps.set(apply, function* (this: Value, self: Value, args: Value): Steps {
    return yield* realm.call(this, self, Array.from(args ?? []));
  });
  swaps.set(hostBind, function (this: Value, self: Value, ...args: Value[]): Value {
    return bind(realm, this, self, ...args);
  });
  swaps.set(toString, function (this: Value): string {
    const routine = routineOf(this);
    return routine instanceof Closure ? routine.template.source : "function () { [native code] }";
  });
  function* mapItems(this: Value, callback: Value, self: Value): Steps {
    const results = new Array<Value>(this.length);
    for (let index = 0; index < results.length; index++)
      if (index in this) results[index] = yield* realm.call(callback, self, [this[index], index, this]);
    return results;
  }
  swaps.set(Array.prototype.map, mapItems);
  for (const { prototype } of [Array, TypedArray]) {
    swaps.set(prototype.forEach, function* (this: Value, callback: Value, self: Value): Steps<void> {
      yield* mapItems.call(this, callback, self);
    });
  }
}

/** Keeps the program's changes to built-in objects out of the host. */
function protectHost(realm: Realm, runtime: Runtime): void {
  const { swaps, shared } = realm;
  for (const builtIn of [TypedArray, ...NAMES.map((name) => host[name])].filter(isObject))
    shared.add(builtIn).add(builtIn.prototype ?? builtIn);
  const define = (object: Value, key: Value, descriptor: Value): Value =>
    shared.has(object)
      ? (realm.set(object, key, descriptor.value), object)
      : Object.defineProperty(object, key, descriptor);
  swaps.set(Object.defineProperty, define);
  swaps.set(Object.defineProperties, (object: Value, all: Value) =>
    Object.keys(all).reduce((_same, key) => define(object, key, all[key]), object),
  );
  swaps.set(Object.assign, (object: Value, ...sources: Value[]) => {
    for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
      // Kaluma's engine leaves out what is undefined.
      if (value !== undefined || runtime !== "kaluma") realm.set(object, key, value);
    }
    return object;
  });
}

function hideMissing(realm: Realm, runtime: Runtime): void {
  const { paths, members } = MISSING[runtime];
  const statics = [...paths].map((path) => path.split(".")).map(([owner, name]) => name && host[owner]?.[name]);
  const methods = [...members].flatMap(([type, names]) => {
    const { prototype } = type === "Uint8Array" ? TypedArray : host[type];
    return [...names].map((name) => Object.getOwnPropertyDescriptor(prototype, name)?.value);
  });
  // The host's Number shares these two with the globals, and its dates have two names for one method.
  const kept = [parseInt, parseFloat, Date.prototype.toUTCString];
  for (const fn of [...statics, ...methods])
    if (typeof fn === "function" && !kept.includes(fn)) realm.swaps.set(fn, undefined);
}

/** Kaluma's `toFixed` rounds the digits that a number prints as, so 25.15 gives 25.2 where Node gives 25.1. */
function roundPrintedDigits(this: number, decimals = 0): string {
  const [, whole, fraction = ""] = /^(-?\d+)\.(\d+)$/.exec(String(this)) ?? [];
  const endsOnHalf = fraction.length === decimals + 1 && fraction.endsWith("5");
  return (endsOnHalf ? Number(`${whole}.${fraction.slice(0, -1)}6`) : this).toFixed(decimals);
}

/** Once for each realm. Dates and random numbers repeat from run to run. */
export function adaptStandard(realm: Realm, runtime: Runtime, nowMs: () => number, random: () => number): void {
  if (runtime === "kaluma") realm.swaps.set(Number.prototype.toFixed, roundPrintedDigits);
  protectHost(realm, runtime);
  swapCallers(realm);
  for (const name of [...TYPED_ARRAYS, "ArrayBuffer"])
    swapConstructor(realm, host[name], (args, newTarget) => allocate(host[name], args, newTarget));
  swapConstructor(realm, Date, (args) => Reflect.construct(Date, args.length ? args : [nowMs()]));
  swapConstructor(realm, Function, (args) => {
    const body = args.pop() ?? "";
    return realm.drive(runScript(realm, runtime, `(function(${args.join()}){${body}\n})`, "eval"));
  });
  realm.swaps.set(Date.now, nowMs).set(Math.random, random);
  hideMissing(realm, runtime);
}

/** A fresh set of standard globals. */
export function standardGlobals(
  realm: Realm,
  runtime: Runtime,
  unhandled: (reason: Value) => void,
): Record<string, Value> {
  const { paths, methods } = MISSING[runtime];
  const present = NAMES.filter((name) => !paths.has(name));
  const Pledge = createPromiseClass(realm, unhandled);
  for (const name of Object.keys(Pledge)) if (paths.has(`Promise.${name}`)) delete Pledge[name];
  for (const name of methods) delete Pledge.prototype[name];
  return {
    ...Object.fromEntries(present.map((name) => [name, realm.swaps.get(host[name]) ?? host[name]])),
    Promise: Pledge,
    *eval(this: Value, code: Value): Steps {
      const inFunction = this instanceof Scope && this.owner("this");
      return typeof unbox(code) === "string"
        ? yield* runScript(realm, runtime, unbox(code), inFunction ? this : "eval")
        : code;
    },
  };
}

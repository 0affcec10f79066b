import type { Value } from "./code";
import { Closure, Template } from "./functions";
import { BoundRoutine, isObject, Realm, routineOf } from "./realm";

const host: Record<string, Value> = globalThis;

/** Copies everything that `root` reaches, closures and their variables included. Built-ins keep their identity. */
export function deepCopy<Root>(realm: Realm, root: Root, isFixed: (value: Value) => boolean): Root {
  const copies = new Map<Value, Value>();
  const unfilled: [original: Value, copy: Value][] = [];
  const isBuiltIn = (fn: Value): boolean => ![Closure, BoundRoutine].some((kind) => routineOf(fn) instanceof kind);

  function blank(value: Value): Value {
    if (typeof value === "function") return realm.wrap(copy(routineOf(value)));
    if (value instanceof ArrayBuffer) return value.slice(0);
    if (ArrayBuffer.isView(value)) {
      const type = host[(value as Value)[Symbol.toStringTag]];
      return new type(copy(value.buffer), value.byteOffset, value.byteLength / (type.BYTES_PER_ELEMENT ?? 1));
    }
    if (value instanceof Date) return new Date(value);
    if (value instanceof RegExp) return new RegExp(value);
    return value instanceof Map ? new Map() : Array.isArray(value) ? [] : {};
  }

  function copy(value: Value): Value {
    if (!isObject(value) || realm.shared.has(value) || isFixed(value)) return value;
    if (typeof value === "function" ? isBuiltIn(value) : [Realm, Template, Set].some((kind) => value instanceof kind))
      return value;
    const { constructor } = value;
    if (typeof constructor === "function" && constructor.prototype === value && isBuiltIn(constructor)) return value;
    if (!copies.has(value)) {
      copies.set(value, blank(value));
      if (!ArrayBuffer.isView(value)) unfilled.push([value, copies.get(value)]);
    }
    return copies.get(value);
  }

  const result = copy(root);
  for (const [original, target] of unfilled) {
    Object.setPrototypeOf(target, copy(Object.getPrototypeOf(original)));
    if (original instanceof Map) for (const [key, value] of original) target.set(copy(key), copy(value));
    for (const [key, descriptor] of Object.entries<Value>(Object.getOwnPropertyDescriptors(original))) {
      for (const part of ["value", "get", "set"]) if (part in descriptor) descriptor[part] = copy(descriptor[part]);
      Object.defineProperty(target, key, descriptor);
    }
  }
  return result;
}

import type { Value } from "../js/code";

/** A class that Kaluma defines in C has a plain object of methods for its prototype: they are enumerable, and there is no constructor. */
export function nativeClass(type: Value): Value {
  delete type.prototype.constructor;
  for (const name of Object.getOwnPropertyNames(type.prototype))
    Object.defineProperty(type.prototype, name, { enumerable: true });
  return type;
}

/** Where Espruino's standard built-ins differ from the host's. */
import type { Steps, Value } from "../js/code";
import type { Dialect, Realm } from "../js/realm";
import { allocate, swapConstructor, TYPED_ARRAYS, TypedArray } from "../js/standard";
import {
  flatten,
  FlatString,
  isBuffer,
  isString,
  jsonValue,
  numberText,
  PinValue,
  storageOf,
  text,
  toInteger,
  UnalignedView,
} from "./values";

const LARGEST_OFFSET = 0xffff;
const HANDLERS = "#on";

export function* emitNow(realm: Realm, emitter: Value, event: string, args: Value[]): Steps<void> {
  for (const listener of emitter[HANDLERS + event] ?? []) yield* realm.call(listener, emitter, args);
}

/** Every object has these. */
function eventMethods(queue: (emitter: Value, event: string, args: Value[]) => void): Record<string, Value> {
  const listeners = (emitter: Value, event: string): Value[] => emitter[HANDLERS + event] ?? [];
  return {
    on(event: string, listener: Value): void {
      this[HANDLERS + event] = [...listeners(this, event), listener];
    },
    prependListener(event: string, listener: Value): void {
      this[HANDLERS + event] = [listener, ...listeners(this, event)];
    },
    removeListener(event: string, listener: Value): void {
      const index = listeners(this, event).indexOf(listener);
      if (index >= 0) this[HANDLERS + event] = listeners(this, event).toSpliced(index, 1);
      if (!listeners(this, event).length) delete this[HANDLERS + event];
    },
    removeAllListeners(event?: string): void {
      for (const key of Object.keys(this))
        if (event === undefined ? key.startsWith(HANDLERS) : key === HANDLERS + event) delete this[key];
    },
    emit(event: string, ...args: Value[]): void {
      queue(this, event, args);
    },
  };
}

export function createDialect(realmOf: () => Realm, queue: (work: () => Steps) => void): Dialect {
  const events = eventMethods((emitter, event, args) => queue(() => emitNow(realmOf(), emitter, event, args)));
  return {
    bindsPerTurn: false,
    readsTargetLate: true,
    superFromThis: true,
    undeclared: (name) => new ReferenceError(`"${name}" is not defined`),
    noProperty: (key, of) => new Error(`Can't read property '${key}' of ${of}`),
    notCallable: (name) => new Error(`Function "${name}" not found!`),
    text,
    extra(object, key) {
      if (object instanceof FlatString) return realmOf().get(typeof key === "number" ? object.valueOf() : "", key);
      if (object instanceof PinValue) return realmOf().get(realmOf().global.Pin.prototype, key);
      if (object instanceof UnalignedView) {
        const member = object.aligned((items) => realmOf().get(items, key));
        return typeof member === "function"
          ? (...args: Value[]) => object.aligned((items) => realmOf().drive(realmOf().call(member, items, args)))
          : member;
      }
      if (object instanceof ArrayBuffer && (key === "length" || typeof key === "number"))
        return storageOf(object)[key as number];
      return typeof key === "string" && Object.hasOwn(events, key) ? events[key] : undefined;
    },
  };
}

function adaptTypedArrays(realm: Realm): void {
  for (const name of TYPED_ARRAYS) {
    const type = (globalThis as Value)[name];
    swapConstructor(realm, type, ([source, offset, length], newTarget) => {
      if (toInteger(offset) < 0 || toInteger(offset) > LARGEST_OFFSET)
        throw new Error("byteOffset too large (or negative)");
      if (source instanceof ArrayBuffer) {
        // A length of 0 means all the rest.
        const rest = Math.max(0, Math.floor((source.byteLength - toInteger(offset)) / type.BYTES_PER_ELEMENT));
        const view = [source, toInteger(offset), toInteger(length) || rest] as const;
        return view[1] % type.BYTES_PER_ELEMENT ? new UnalignedView(type, ...view) : new type(...view);
      }
      if (typeof source !== "number" && !Array.isArray(source) && !isBuffer(source))
        throw new Error("Unsupported first argument");
      if (source < 0) throw new Error("Invalid length for ArrayBuffer");
      return allocate(type, [source], newTarget);
    });
  }
  const { set, slice } = TypedArray.prototype;
  realm.swaps.set(set, function (this: Uint8Array, source: Value, offset: Value): void {
    if (!isString(source) && !Array.isArray(source) && !isBuffer(source))
      throw new Error("First argument must be Array");
    const items: ArrayLike<number> =
      ArrayBuffer.isView(source) || Array.isArray(source) ? (source as number[]) : flatten(source);
    const room = this.length - toInteger(offset);
    if (room > 0 && room <= this.length)
      this.set(items.length > room ? Array.prototype.slice.call(items, 0, room) : items, toInteger(offset));
  });
  realm.swaps.set(slice, function (this: Uint8Array, start?: number, end?: number): number[] {
    return Array.from(this.subarray(start, end));
  });
}

/** Espruino multiplies only up to the ninth power. The host rounds logarithms a little differently. */
function power(base: number, exponent: number): number {
  if (Number.isInteger(exponent) && exponent >= 0 && exponent < 10) return base ** exponent;
  return base > 0 ? Math.exp(Math.log(base) * exponent) : base ** exponent;
}

function adaptResults({ swaps }: Realm): void {
  swaps.set(Math.pow, power);
  swaps.set(Math.sqrt, (value: number) => power(value, 0.5));
  swaps.set(Math.round, (value: number) => Math.sign(value) * Math.round(Math.abs(value)));
  swaps.set(String.prototype.split, function (this: Value, separator: Value): string[] {
    return String(this).split(separator);
  });
  swaps.set(String.prototype.match, function (this: Value, pattern: Value): Value {
    return String(this).match(pattern) ?? (pattern?.global ? [] : null);
  });
}

/** Once for each realm. */
export function adaptLanguage(realm: Realm): void {
  const { swaps } = realm;
  const { toString, toFixed } = Number.prototype;
  adaptTypedArrays(realm);
  adaptResults(realm);
  swapConstructor(realm, String, (args) => (args.length ? text(args[0]) : ""));
  swaps.set(String.fromCharCode, (...codes: Value[]) =>
    String.fromCharCode(...codes.map((code) => toInteger(code) & 0xff)),
  );
  swaps.set(toString, function (this: number, radix = 10): string {
    return radix === 10 ? numberText(this) : this.toString(radix);
  });
  swaps.set(toFixed, function (this: number, decimals: Value): string {
    return numberText(this, Math.max(0, toInteger(decimals)));
  });
  swaps.set(Array.prototype.join, function (this: Value[], separator?: string): string {
    return Array.from(this, (item) => (typeof item === "number" ? numberText(item) : item)).join(separator);
  });
  swaps.set(JSON.stringify, (value: Value, _replacer: Value, space: Value) =>
    JSON.stringify(value, jsonValue, space)?.replace(
      /[\x80-\xff]/g,
      (byte) => `\\u00${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  );
  swaps.set(Object.keys, (object: Value) => Object.keys(object).filter((key) => key[0] !== "\xff"));
  realm.shared.add(FlatString.prototype).add(PinValue.prototype).add(UnalignedView.prototype);
}

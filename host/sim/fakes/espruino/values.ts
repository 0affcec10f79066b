/** Espruino's kinds of value that the host does not have, and its conversions. */
import { byteString, bytesOf } from "../bytes";
import type { Value } from "../js/code";
import { Boxed, Indexed, isObject, unbox } from "../js/realm";

/** Longer strings and buffers lie in one piece. */
export const FLAT_ABOVE_BYTES = 19;

const FRACTION_DIGITS = 11;
const NEGLIGIBLE = 1e-7;

/** A string in one piece of memory, which buffers and machine code can share and change. */
export class FlatString extends Boxed {
  constructor(readonly buffer: ArrayBuffer) {
    super();
  }

  get length(): number {
    return this.buffer.byteLength;
  }

  charCodeAt(index = 0): number {
    return new Uint8Array(this.buffer)[index] ?? NaN;
  }

  valueOf(): string {
    return byteString(new Uint8Array(this.buffer));
  }

  override toString(): string {
    return this.valueOf();
  }

  toJSON(): string {
    return this.valueOf();
  }

  [Symbol.iterator](): Iterator<string> {
    return this.valueOf()[Symbol.iterator]();
  }
}

/** A typed array at an offset that is no multiple of its item size, which the host refuses. */
export class UnalignedView extends Indexed {
  readonly byteLength: number;

  /** `type` is the host's class for it. */
  constructor(
    readonly type: Value,
    readonly buffer: ArrayBuffer,
    readonly byteOffset: number,
    readonly length: number,
  ) {
    super();
    this.byteLength = length * type.BYTES_PER_ELEMENT;
  }

  /** Lets `use` read and change the items in an aligned copy. */
  aligned(use: (items: Value) => Value): Value {
    const bytes = storageOf(this).slice();
    const result = use(new this.type(bytes.buffer));
    storageOf(this).set(bytes);
    return result;
  }

  put(index: number, value: Value): void {
    this.aligned((items) => (items[index] = value));
  }

  [Symbol.iterator](): Iterator<number> {
    return this.aligned((items) => items.values());
  }
}

/** A number that prints as its name. */
export class PinValue extends Boxed {
  constructor(
    readonly pad: number,
    readonly name: string,
  ) {
    super();
  }

  valueOf(): number {
    return this.pad;
  }

  override toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}

export function isString(value: Value): boolean {
  return typeof value === "string" || value instanceof FlatString;
}

/** An options object, as opposed to an array, a pin or a string. */
export function isPlain(value: Value): boolean {
  return (
    isObject(value) &&
    typeof value !== "function" &&
    !(value instanceof Boxed) &&
    !Array.isArray(value) &&
    !isBuffer(value)
  );
}

export function isBuffer(value: Value): boolean {
  return value instanceof ArrayBuffer || ArrayBuffer.isView(value) || value instanceof UnalignedView;
}

/** The memory behind a buffer, a view or a flat string. */
export function storageOf(value: Value): Uint8Array<ArrayBuffer> {
  return value instanceof ArrayBuffer
    ? new Uint8Array(value)
    : new Uint8Array(value.buffer, value.byteOffset ?? 0, value.byteLength ?? value.length);
}

export function newString(bytes: ArrayLike<number>): string | FlatString {
  return bytes.length > FLAT_ABOVE_BYTES ? new FlatString(Uint8Array.from(bytes).buffer) : byteString(bytes);
}

export function toInteger(value: Value): number {
  const number = typeof value === "number" ? value : isString(value) ? parseInt(value) : Number(value);
  // The conversion goes through 64 bits, and stops at their ends.
  return number >= 2 ** 63 && number !== Infinity ? -1 : number | 0;
}

/** The numbers in any mix of numbers, strings, arrays and `{ data, count }` objects. */
export function flatten(value: Value): number[] {
  if (isString(value)) return [...bytesOf(unbox(value))];
  if (isBuffer(value)) return Array.from<number>(value instanceof ArrayBuffer ? storageOf(value) : value);
  if (Array.isArray(value)) return value.flatMap(flatten);
  if (isPlain(value) && "data" in value)
    return Array.from({ length: toInteger(value.count) }, () => flatten(value.data)).flat();
  if (isPlain(value) || value === undefined) throw new TypeError("Expecting a number or something iterable");
  return [toInteger(value)];
}

/** Espruino prints at most 11 decimals, and rounds only the last one that `toFixed` asks for. */
export function numberText(value: number, decimals = -1): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || size >= 2 ** 31 || (decimals < 0 && size < 1e-6))
    return decimals < 0 ? String(value) : value.toFixed(decimals);
  const whole = Math.trunc(size + NEGLIGIBLE);
  let digits = "";
  for (
    let rest = Math.max(0, size - whole) * 10;
    decimals < 0 ? digits.length < FRACTION_DIGITS && rest > NEGLIGIBLE : digits.length < decimals;
  ) {
    const digit = Math.trunc(rest + (digits.length === decimals - 1 ? 0.5 : NEGLIGIBLE / 10));
    digits += Math.min(digit, 9);
    rest = (rest - digit) * 10;
  }
  return `${value < 0 ? "-" : ""}${whole}${digits && "."}${digits}`;
}

export function text(value: Value): string {
  return typeof value === "number" ? numberText(value) : String(value);
}

/** A replacer that makes the host's JSON look like Espruino's. */
export function jsonValue(key: string, value: Value): Value {
  if (key[0] === "\xff") return undefined;
  if (typeof value === "number") return Number(numberText(value));
  return isBuffer(value) ? flatten(value) : value;
}

/** Refuses the keys of an options object that are not in the list. */
export function checkOptions(options: Value, names: string): Record<string, Value> {
  const unknown = Object.keys(options ?? {}).find((key) => !names.split(" ").includes(key));
  if (unknown !== undefined) throw new Error(`Unknown option "${unknown}"`);
  return options ?? {};
}

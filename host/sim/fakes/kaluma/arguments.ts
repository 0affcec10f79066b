/** Kaluma's checks of arguments, with its messages, and C's conversions. */
import { bytesOf } from "../bytes";
import type { Value } from "../js/code";

const SYSTEM_ERRORS = {
  noFile: [-2, "No such file or directory"],
  invalidPin: [-140, "Invalid pin number"],
  init: [-145, "Device Init/Deinit Error"],
  read: [-146, "Device Read Error"],
  write: [-147, "Device Write Error"],
} as const;

export class SystemError extends Error {
  constructor(
    readonly errno: number,
    message?: string,
  ) {
    super(message);
  }
}

export function systemError(kind: keyof typeof SYSTEM_ERRORS): SystemError {
  const [errno, message] = SYSTEM_ERRORS[kind];
  return new SystemError(errno, message);
}

export function expect(value: Value, type: "number" | "string" | "boolean" | "function", name: string): Value {
  if (typeof value !== type) throw new TypeError(`"${name}" argument must be a ${type}`);
  return value;
}

export function number(value: Value, name: string): number {
  return expect(value, "number", name);
}

/** An argument that may be left out, but not be undefined. */
export function optionalNumber(args: Value[], index: number, name: string, fallback: number): number {
  return index < args.length ? number(args[index], name) : fallback;
}

export function option(options: Value, name: string, fallback: number): number {
  return typeof options?.[name] === "number" ? options[name] : fallback;
}

/** The chip's conversion of a double stops at the ends of the range, and takes NaN for infinity. */
export function unsigned(value: number): number {
  return value < 0xffffffff ? Math.max(Math.trunc(value), 0) >>> 0 : 0xffffffff;
}

export function uint8(value: number): number {
  return unsigned(value) & 0xff;
}

export function uint16(value: number): number {
  return unsigned(value) & 0xffff;
}

export function int16(value: number): number {
  return value < 2 ** 31 ? (Math.max(value, -(2 ** 31)) << 16) >> 16 : -1;
}

/** Kaluma takes a view's whole buffer, whatever the view's offset and length. */
export function wholeBuffer(view: Uint8Array): Uint8Array {
  return new Uint8Array(view.buffer);
}

/** Latin-1, with 0 for any other character. */
export function latin1(text: string): Uint8Array {
  return bytesOf(text.replace(/[^\0-\xff]/g, "\0"));
}

export function busData(data: Value): Uint8Array {
  if (data instanceof Uint8Array) return wholeBuffer(data);
  if (typeof data === "string") return latin1(data);
  throw new TypeError("The data argument must be Uint8Array or string.");
}

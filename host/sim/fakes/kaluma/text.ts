/** Kaluma's console and its text encodings. */
import { byteString, decodeBase64 } from "../bytes";
import type { Value } from "../js/code";
import type { Observer } from "../../machine";
import { expect, latin1 } from "./arguments";
import type { CHeap } from "./c-heap";

const CONSOLE_DEPTH = 2;
const INDENT = "  ";

function inspect(value: Value, depth: number, indent: string): string {
  if (typeof value === "string") return `'${value}'`;
  if (typeof value === "function") return "[Function]";
  if (typeof value !== "object" || !value || (depth && value instanceof Error)) return String(value);
  const typed = ArrayBuffer.isView(value);
  const kind = typed || Array.isArray(value) ? value.constructor.name : "Object";
  if (!depth) return `[${kind}]`;
  const inner = indent + INDENT;
  const items = Object.entries(value).map(
    ([key, item]) => `${inner}${kind === "Object" ? `${key}: ` : ""}${inspect(item, depth - 1, inner)}`,
  );
  const body = items.length ? `\n${items.join(",\n")}\n${indent}` : "";
  return kind === "Object" ? `{${body}}` : `${typed ? `${kind} ` : ""}[${body}]`;
}

class Codec {
  constructor(readonly encoding = "utf-8") {}

  protected get isAscii(): boolean {
    if (this.encoding !== "ascii" && this.encoding !== "utf-8") throw new Error("Unsupported encoding.");
    return this.encoding === "ascii";
  }
}

export function textGlobals(observer: Observer, cHeap: CHeap): Record<string, Value> {
  const format = (values: Value[]): string =>
    values.map((value) => (typeof value === "string" ? value : inspect(value, CONSOLE_DEPTH, ""))).join(" ");
  const log = (...values: Value[]): void => observer.print(values.length ? `${format(values)}\n` : "");
  return {
    console: { log, error: log },
    print: (...values: Value[]) => observer.print(format(values)),
    atob(text: Value): Uint8Array | undefined {
      const digits = expect(text, "string", "encodedData").replace(/[^A-Za-z0-9+/=]/g, "");
      cHeap.check("atob", text.length, Math.floor(digits.length / 4) * 3);
      return digits && digits.length % 4 === 0 ? cHeap.hold(decodeBase64(digits)) : undefined;
    },
    btoa(data: Value): string {
      if (typeof data !== "string" && !(data instanceof Uint8Array)) throw new TypeError("Unsupported binary data.");
      cHeap.check("btoa", typeof data === "string" ? data.length : 0, Math.ceil(data.length / 3) * 4);
      return btoa(byteString(typeof data === "string" ? latin1(data) : data));
    },
    TextEncoder: class extends Codec {
      encode(text: Value): Uint8Array {
        expect(text, "string", "input");
        if (this.isAscii) cHeap.check("encode", text.length);
        return this.isAscii ? latin1(text) : new TextEncoder().encode(text).slice();
      }
    },
    TextDecoder: class extends Codec {
      decode(bytes: Value): string {
        if (!(bytes instanceof Uint8Array)) throw new Error("input must be Uint8Array.");
        return this.isAscii ? byteString(bytes) : new TextDecoder().decode(bytes);
      }
    },
  };
}

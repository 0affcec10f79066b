/** The sizes of JerryScript's values, in Kaluma's build with 32-bit pointers. */
import type { Prices } from "./census";
import { aligned, type Code, type FunctionCode } from "./kaluma-code";

const Bytes = {
  OBJECT: 16,
  ARRAY: 40,
  FUNCTION: 32,
  BUFFER: 24,
  VIEW: 32,
  PROPERTY: 12,
  ELEMENT: 4,
  FLOAT: 8,
  STRING: 12,
};
const LARGEST_DIRECT_INTEGER = 2 ** 27;

export const KALUMA_HEAP = {
  size: 184_312,
  idle: 12_500,
  /** JerryScript collects its garbage after each 8 KB, and sooner when the heap is nearly full. */
  garbage: 6500,
};

/** What the first `require` of a built-in module takes. */
export const MODULE_BYTES: Readonly<Record<string, number>> = {
  adc: 368,
  button: 1856,
  events: 1200,
  gpio: 976,
  graphics: 2720,
  i2c: 432,
  led: 616,
  pwm: 584,
  rp2: 6088,
  sdcard: 352,
  spi: 472,
};

export const VALUE_PRICES: Prices = {
  object: (value) => (Array.isArray(value) ? Bytes.ARRAY : Bytes.OBJECT),
  property: () => Bytes.PROPERTY,
  element: () => Bytes.ELEMENT,
  primitive(value) {
    if (typeof value === "string") return aligned(Bytes.STRING + value.length);
    const isDirect = typeof value !== "number" || (Number.isInteger(value) && Math.abs(value) < LARGEST_DIRECT_INTEGER);
    return isDirect ? 0 : Bytes.FLOAT;
  },
  buffer: (bytes) => aligned(Bytes.BUFFER + bytes),
  view: Bytes.VIEW,
  scope: Bytes.OBJECT,
  closure: () => Bytes.FUNCTION,
  bound: ({ args }) => Bytes.FUNCTION + aligned(Bytes.ELEMENT * args.length),
};

/** For one census. A function's bytecode lasts while it, or a function around it, can still be called. */
export function pricesWithCode(code: Code, source: string, isStarting: boolean): { prices: Prices; bytes: number } {
  const counted = new Set<FunctionCode>();
  const bytecode = (each: FunctionCode | undefined): number => {
    if (!each || counted.has(each)) return 0;
    counted.add(each);
    return each.inner.reduce((sum, inner) => sum + bytecode(inner), each.bytes);
  };
  const codeOf: (...args: Parameters<Prices["closure"]>) => FunctionCode | undefined = ({
    template: { node, context },
  }) => (node && context.source === source ? code.functions.get(node.start) : undefined);
  return {
    bytes: code.literalBytes + (isStarting ? bytecode(code.topLevel) : 0),
    prices: {
      ...VALUE_PRICES,
      primitive: (value) => (code.literals.has(value) ? 0 : VALUE_PRICES.primitive(value)),
      closure: (closure) => Bytes.FUNCTION + bytecode(codeOf(closure)),
      captured: (closure) => codeOf(closure)?.captured ?? [],
    },
  };
}

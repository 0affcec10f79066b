/** The sizes of JerryScript's values, in Kaluma's build with 32-bit pointers. */
import type { Closure } from "../js/functions";
import type { Prices } from "./census";
import type { CompiledCode } from "./kaluma-code";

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

const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

export const KALUMA_HEAP = {
  size: 184_312,
  idle: 12_500,
  /** JerryScript considers a collection each time the heap has grown by 5,760 bytes. */
  garbage: 6500,
  /** The text of a part and the parser's work on it, while start-up parts are still running. */
  loading: 3000,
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

/** For one census. `priceCode` is from `code.pricer`. */
export const pricesWithCode = (code: CompiledCode, priceCode: (closure: Closure) => number): Prices => ({
  ...VALUE_PRICES,
  primitive: (value) => (code.literals.has(value) ? 0 : VALUE_PRICES.primitive(value)),
  closure: (closure) => Bytes.FUNCTION + priceCode(closure),
  captured: (closure) => code.namesIn(closure),
});

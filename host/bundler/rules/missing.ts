/** The standard built-ins that Kaluma 1.2.1 and Espruino 2v29 lack. */
import type { Runtime } from "../syntax";

export interface Missing {
  /** Globals and their static members, such as `Map` and `Math.trunc`. */
  readonly paths: ReadonlySet<string>;
  /** Methods that no built-in object has, and whose names a program is unlikely to give its own. */
  readonly methods: ReadonlySet<string>;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const members = (owner: string, names: string): string[] => words(names).map((name) => `${owner}.${name}`);

const TYPED_ARRAYS = words("Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64").map(
  (type) => `${type}Array`,
);

const PATHS_ON_NEITHER = [
  ...words(`AggregateError Atomics Buffer FinalizationRegistry Intl Iterator SharedArrayBuffer WeakRef
    performance queueMicrotask setImmediate structuredClone`),
  ...members("Array", "fromAsync"),
  ...members("Object", "groupBy hasOwn"),
  ...members("Promise", "allSettled any withResolvers"),
];
const METHODS_ON_NEITHER = words("findLast findLastIndex isWellFormed toReversed toSorted toSpliced toWellFormed");

export const MISSING: Readonly<Record<Runtime, Missing>> = {
  kaluma: { paths: new Set(PATHS_ON_NEITHER), methods: new Set(METHODS_ON_NEITHER) },
  espruino: {
    paths: new Set([
      ...PATHS_ON_NEITHER,
      ...words(`BigInt BigInt64Array BigUint64Array EvalError Map Proxy RangeError Reflect Set Symbol TextDecoder TextEncoder
        URIError WeakMap WeakSet decodeURI encodeURI escape unescape`),
      ...members("Math", "acosh asinh atanh cbrt clz32 cosh expm1 fround hypot imul log10 log1p log2 sinh tanh trunc"),
      ...members(
        "Number",
        "EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite isInteger isNaN isSafeInteger parseFloat parseInt",
      ),
      ...members("Object", "freeze getOwnPropertySymbols is isExtensible isFrozen isSealed preventExtensions seal"),
      ...members("String", "fromCodePoint raw"),
      ...["Array", ...TYPED_ARRAYS].flatMap((owner) => members(owner, "from of")),
      ...TYPED_ARRAYS.map((owner) => `${owner}.BYTES_PER_ELEMENT`),
      ...words("ArrayBuffer.isView Date.UTC Promise.race"),
    ]),
    methods: new Set([
      ...METHODS_ON_NEITHER,
      ...words(`codePointAt copyWithin finally flat flatMap isPrototypeOf localeCompare matchAll propertyIsEnumerable reduceRight
        toExponential toLocaleDateString toLocaleLowerCase toLocaleString toLocaleTimeString toLocaleUpperCase toPrecision
        trimEnd trimLeft trimRight trimStart`),
    ]),
  },
};

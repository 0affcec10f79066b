/** Espruino's `E` object, `peek` and `poke`, and base64. */
import { ADC_STEPS, FIRST_ADC_PAD } from "../../board/chip";
import { byteString, bytesOf, decodeBase64 } from "../bytes";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { bind } from "../js/realm";
import type { FlashStrings } from "./flash-strings";
import type { Memory } from "./memory";
import { type NativeBus, parseSignature } from "./native";
import { FLAT_ABOVE_BYTES, FlatString, flatten, isBuffer, isString, newString, storageOf, toInteger } from "./values";

const E_LACKING = `CRC32 FFT HSBtoRGB asUTF8 asm compiledC convolve decodeUTF8 dumpFragmentation dumpStr dumpVariables enableWatchdog
  fromUTF8 getClock getConsole getFlags getPowerUsage getSizeOf isUTF8 kickWatchdog lockConsole lookupNoCase memoryArea
  memoryMap pipe setClock setConsole setDST setFlags setPassword setTimeZone stopEventPropagation toJS variance`;
/** A buffer this small fits in one variable, which has an address too. */
const ONE_VARIABLE_BYTES = 9;
/** The firmware's table of exported functions, and the two that are simulated: `jsvLockAgainSafe` and `jsvUnLock`. */
export const EXPORTS_ADDRESS = 0x10040000;
const EXPORTED = [
  { address: 0x10020001, locks: 1 },
  { address: 0x10020101, locks: -1 },
] as const;
const SUPPLY_VOLTS = 3.3;
const TEMPERATURE = { pad: FIRST_ADC_PAD + 4, celsius: 27, volts: 0.706, voltsPerDegree: -0.001721 };

/** The value's own storage if that is flat and all of it, else a copy. */
function toFlatString(...values: Value[]): FlatString {
  const [value] = values;
  if (values.length === 1 && value instanceof FlatString) return value;
  const bytes =
    values.length === 1 && isBuffer(value) && value.byteLength === (value.length ?? value.byteLength)
      ? storageOf(value)
      : undefined;
  const whole = bytes && bytes.length === bytes.buffer.byteLength && bytes.length > FLAT_ABOVE_BYTES;
  return new FlatString(whole ? bytes.buffer : Uint8Array.from(flatten(values)).buffer);
}

export function utilityGlobals(
  fake: Fake,
  memory: Memory,
  flash: FlashStrings,
  bus: () => NativeBus,
): Record<string, Value> {
  function* callNative(offset: number, types: string[], code: FlatString, ...args: Value[]): Steps {
    return yield* bus().call(offset, types, code, args);
  }

  function changeLocks(change: 1 | -1, value: Value): void {
    if (flash.find(value)) return;
    if (!(value instanceof FlatString)) fake.lacking("locking what is no flat string")();
    memory.lock(value.buffer, change);
  }

  const E = {
    ...fake.lackingMembers("E", E_LACKING),
    toFlatString,
    toString(...values: Value[]): Value {
      if (values.length === 1 && isString(values[0])) return values[0];
      const flat = toFlatString(...values);
      return flat.length > FLAT_ABOVE_BYTES ? flat : flat.valueOf();
    },
    toArrayBuffer: (value: Value) =>
      value instanceof FlatString ? value.buffer : isString(value) ? bytesOf(value).buffer : undefined,
    toUint8Array: (...values: Value[]) => Uint8Array.from(flatten(values)),
    nativeCall(offset: Value, signature: Value, code: Value): Value {
      const exported = code === undefined && EXPORTED.find(({ address }) => address === offset);
      if (exported) return bind(fake.realm, changeLocks, undefined, exported.locks);
      if (code === undefined) fake.lacking("E.nativeCall without a string of code")();
      return bind(fake.realm, callNative, undefined, toInteger(offset), parseSignature(signature), toFlatString(code));
    },
    getAddressOf(value: Value, flat: Value): number {
      const inFlash = flash.find(value);
      if (inFlash) return flat ? inFlash.address : inFlash.variable;
      if (!flat) return bus().variableOf(value);
      if (!isBuffer(value) && !(value instanceof FlatString)) return 0;
      const { buffer, byteOffset } = storageOf(value);
      const scattered =
        isBuffer(value) && buffer.byteLength > ONE_VARIABLE_BYTES && buffer.byteLength <= FLAT_ABOVE_BYTES;
      return scattered ? 0 : memory.place(buffer).address + byteOffset;
    },
    mapInPlace(from: Value, to: Value, table: Value, bits: Value): void {
      if (!isBuffer(from) || !isBuffer(to)) throw new Error("First 2 arguments should be array buffers");
      if (bits || !ArrayBuffer.isView(table))
        fake.lacking("E.mapInPlace with bits, or without a typed array as its table")();
      for (let index = 0; index < Math.min(from.length, to.length); index++) to[index] = (table as Value)[from[index]];
    },
    defrag: () => memory.defragment(),
    clip: (value: number, low: number, high: number) => Math.min(Math.max(value, low), high),
    sum: (values: Value) => flatten(values).reduce((sum, value) => sum + value, 0),
    reverseByte: (byte: number) => parseInt([...(byte & 0xff).toString(2).padStart(8, "0")].reverse().join(""), 2),
    srand: (seed: Value) => fake.setSeed(toInteger(seed)),
    hwRand: () => toInteger(fake.realm.get(Math, "random")() * 2 ** 32),
    getErrorFlags: () => [],
    getAnalogVRef: () => SUPPLY_VOLTS,
    getTemperature: () =>
      TEMPERATURE.celsius +
      ((fake.hardware.chip.sample(TEMPERATURE.pad) * SUPPLY_VOLTS) / ADC_STEPS - TEMPERATURE.volts) /
        TEMPERATURE.voltsPerDegree,
  };

  const accessors = (
    [
      [8, "Uint8", Uint8Array],
      [16, "Uint16", Uint16Array],
      [32, "Uint32", Uint32Array],
    ] as const
  ).flatMap(([bits, width, List]) => {
    const at = (address: Value, index: number): number => (toInteger(address) + index * List.BYTES_PER_ELEMENT) >>> 0;
    const read = (address: number): number =>
      EXPORTED[(address - EXPORTS_ADDRESS) / 4]?.address ?? bus().read(width, address);
    const peek = (address: Value, count?: number): Value =>
      count ? new List(count).map((_zero, index) => read(at(address, index))) : read(at(address, 0));
    const poke = (address: Value, values: Value): void =>
      flatten(values).forEach((value, index) => bus().write(width, at(address, index), value >>> 0));
    return [
      [`peek${bits}`, peek],
      [`poke${bits}`, poke],
    ];
  });

  return {
    ...Object.fromEntries(accessors),
    E,
    atob(digits: Value): Value {
      if (!isString(digits)) throw new TypeError("Expecting String");
      return newString(decodeBase64(String(digits)));
    },
    btoa: (data: Value) => btoa(byteString(flatten(data))),
  };
}

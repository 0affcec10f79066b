/** What the firmware images answered. tools/built-ins.ts writes this file. */
export const SURVEYED = {
  kaluma: {
    version: "1.2.1",
    modules: `adc at button events flash fs gpio graphics http i2c led net path pwm rp2 rtc sdcard spi
      storage stream uart url vfs_fat vfs_lfs wdt wifi`,
    globals: `Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean CHANGE DataView Date Error
      EvalError FALLING Float32Array Float64Array Function HIGH HIGH_LEVEL INPUT
      INPUT_PULLDOWN INPUT_PULLUP Infinity Int16Array Int32Array Int8Array JSON LOW LOW_LEVEL
      Map Math NaN Number OUTPUT Object Promise Proxy RISING RangeError ReferenceError Reflect
      RegExp Set String Symbol SyntaxError SystemError TextDecoder TextEncoder TypeError
      URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakSet analogRead
      analogWrite atob attachInterrupt board btoa clearInterval clearTimeout clearWatch
      console decodeURI decodeURIComponent delay delayMicroseconds detachInterrupt digitalRead
      digitalToggle digitalWrite disableInterrupts enableInterrupts encodeURI
      encodeURIComponent escape eval global globalThis isFinite isNaN micros millis noTone
      parseFloat parseInt pinMode print process pulseRead pulseWrite require seed setInterval
      setTimeout setWatch storage tone unescape`,
    lackingGlobals: `AbortController AggregateError Atomics Buffer FinalizationRegistry Intl Iterator
      SharedArrayBuffer URL URLSearchParams WeakRef WebAssembly clearImmediate fetch
      performance queueMicrotask setImmediate structuredClone`,
    lackingStatics: {
      console: "assert count debug dir info table time timeEnd trace warn",
      process: "argv env exit hrtime nextTick uptime",
      Object: "groupBy hasOwn",
      Array: "fromAsync",
      Promise: "allSettled any withResolvers",
      Error: "captureStackTrace stackTraceLimit",
    },
    lackingMembers: {
      Array: "at findLast findLastIndex toReversed toSorted toSpliced with",
      String: "at isWellFormed normalize toWellFormed",
      RegExp: "hasIndices unicodeSets",
      Uint8Array: "at findLast findLastIndex toReversed toSorted with",
      ArrayBuffer: "maxByteLength resizable resize",
    },
  },
  espruino: {
    version: "2v29",
    modules: "Flash Storage heatshrink timer",
    globals: `Array ArrayBuffer ArrayBufferView Boolean D0 D1 D10 D11 D12 D13 D14 D15 D16 D17 D18 D19
      D2 D20 D21 D22 D23 D24 D25 D26 D27 D28 D29 D3 D4 D5 D6 D7 D8 D9 DataView Date E Error
      Float32Array Float64Array Function Graphics HIGH I2C I2C1 I2C2 Infinity Int16Array
      Int32Array Int8Array InternalError JSON LED LED1 LOW LoopbackA LoopbackB Math Modules
      NaN Number Object OneWire Pin Promise ReferenceError RegExp SPI SPI1 SPI2 Serial Serial1
      Serial2 StorageFile String SyntaxError TypeError USB Uint16Array Uint24Array Uint32Array
      Uint8Array Uint8ClampedArray Waveform analogRead analogWrite atob btoa changeInterval
      clearInterval clearTimeout clearWatch console decodeURIComponent digitalPulse
      digitalRead digitalWrite dump echo edit encodeURIComponent eval fs getPinMode getSerial
      getTime global globalThis isFinite isNaN load parseFloat parseInt peek16 peek32 peek8
      pinMode poke16 poke32 poke8 print process require reset save setBusyIndicator
      setInterval setSleepIndicator setTime setTimeout setWatch shiftOut
      trace`,
    lackingGlobals: `AbortController AggregateError Atomics BigInt BigInt64Array BigUint64Array Buffer
      EvalError FinalizationRegistry Intl Iterator Map Proxy RangeError Reflect Set
      SharedArrayBuffer Symbol TextDecoder TextEncoder URIError URL URLSearchParams WeakMap
      WeakRef WeakSet WebAssembly clearImmediate decodeURI encodeURI escape fetch performance
      queueMicrotask setImmediate structuredClone unescape`,
    lackingStatics: {
      console: "assert count dir table time timeEnd",
      process: "argv exit hrtime memoryUsage nextTick stdout uptime",
      Object: `freeze getOwnPropertySymbols groupBy hasOwn is isExtensible isFrozen isSealed
      preventExtensions seal`,
      Array: "from fromAsync of",
      String: "fromCodePoint raw",
      Number: `EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite isInteger isNaN isSafeInteger
      parseFloat parseInt`,
      Date: "UTC",
      Promise: "allSettled any race withResolvers",
      Uint8Array: "BYTES_PER_ELEMENT from of",
      ArrayBuffer: "isView",
      Math: `acosh asinh atanh cbrt clz32 cosh expm1 fround hypot imul log10 log1p log2 sinh tanh
      trunc`,
      Error: "captureStackTrace stackTraceLimit",
      Int8Array: "BYTES_PER_ELEMENT from of",
      Uint8ClampedArray: "BYTES_PER_ELEMENT from of",
      Int16Array: "BYTES_PER_ELEMENT from of",
      Uint16Array: "BYTES_PER_ELEMENT from of",
      Int32Array: "BYTES_PER_ELEMENT from of",
      Uint32Array: "BYTES_PER_ELEMENT from of",
      Float32Array: "BYTES_PER_ELEMENT from of",
      Float64Array: "BYTES_PER_ELEMENT from of",
    },
    lackingMembers: {
      Object: "isPrototypeOf propertyIsEnumerable toLocaleString",
      Array: `at copyWithin entries findLast findLastIndex flat flatMap keys lastIndexOf reduceRight
      toLocaleString toReversed toSorted toSpliced values with`,
      String: `at codePointAt isWellFormed localeCompare matchAll normalize search toLocaleLowerCase
      toLocaleUpperCase toWellFormed trimEnd trimLeft trimRight trimStart`,
      Number: "toExponential toLocaleString toPrecision",
      RegExp: "dotAll flags global hasIndices ignoreCase multiline sticky unicode unicodeSets",
      Date: `setUTCDate setUTCFullYear setUTCHours setUTCMilliseconds setUTCMinutes setUTCMonth
      setUTCSeconds toDateString toGMTString toLocaleDateString toLocaleString
      toLocaleTimeString toTimeString`,
      Promise: "finally",
      Uint8Array: `BYTES_PER_ELEMENT at copyWithin entries findLast findLastIndex keys lastIndexOf
      reduceRight toLocaleString toReversed toSorted values with`,
      ArrayBuffer: "maxByteLength resizable resize slice",
      DataView: "getBigInt64 getBigUint64 setBigInt64 setBigUint64",
    },
  },
};

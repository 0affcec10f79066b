/** The common globals and built-in modules of Espruino 2v29. */
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/triple-slash-reference -- globals come only so */
/// <reference path="./common.d.ts" />

declare class Pin {
  constructor(pin: number | string);
  read(): boolean;
  write(value: number | boolean): void;
  set(): void;
  reset(): void;
  toggle(): boolean;
  mode(mode: PinMode): void;
}
type PinLike = Pin | number | string;
type PinMode =
  | "input"
  | "input_pullup"
  | "input_pulldown"
  | "output"
  | "opendrain"
  | "opendrain_pullup"
  | "analog"
  | "af_output"
  | "af_opendrain"
  | "auto";
/** Bytes, in any of the forms that Espruino flattens. */
type Data = number | string | ArrayBuffer | ArrayLike<Data> | { data: Data; count: number };

/** The pins of the Raspberry Pi boards. */
// prettier-ignore
declare const D0: Pin, D1: Pin, D2: Pin, D3: Pin, D4: Pin, D5: Pin, D6: Pin, D7: Pin, D8: Pin, D9: Pin,
  D10: Pin, D11: Pin, D12: Pin, D13: Pin, D14: Pin, D15: Pin, D16: Pin, D17: Pin, D18: Pin, D19: Pin,
  D20: Pin, D21: Pin, D22: Pin, D23: Pin, D24: Pin, D25: Pin, D26: Pin, D27: Pin, D28: Pin, D29: Pin;
/** The pins of the Espruino Pico. */
// prettier-ignore
declare const A0: Pin, A1: Pin, A2: Pin, A3: Pin, A4: Pin, A5: Pin, A6: Pin, A7: Pin, A8: Pin, A10: Pin,
  B1: Pin, B3: Pin, B4: Pin, B5: Pin, B6: Pin, B7: Pin, B8: Pin, B9: Pin,
  B10: Pin, B13: Pin, B14: Pin, B15: Pin;
declare const LED1: Pin;

declare function pinMode(pin: PinLike, mode: PinMode): void;
/** With several pins, the last gives the lowest bit. */
declare function digitalRead(pins: PinLike | PinLike[]): number;
declare function digitalWrite(pins: PinLike | PinLike[], value: number | boolean): void;
declare function digitalPulse(pin: PinLike, value: number | boolean, ms: number | number[]): void;
/** From 0 to 1 of the supply. */
declare function analogRead(pin: PinLike): number;
declare function analogWrite(pin: PinLike, duty: number, options?: { freq?: number; soft?: boolean }): void;
declare function setWatch(
  callback: (event: { state: boolean; time: number; lastTime?: number; pin: Pin }) => void,
  pin: PinLike,
  options?: boolean | { repeat?: boolean; edge?: "rising" | "falling" | "both" | -1 | 0 | 1; debounce?: number },
): number;
/** Without an id, these clear all. */
declare function clearWatch(): void;
declare function clearTimeout(): void;
declare function clearInterval(): void;
declare function changeInterval(id: number, ms: number): void;

/** In seconds. */
declare function getTime(): number;
declare function setTime(seconds: number): void;
declare function save(): void;
declare function load(): void;
declare function reset(): void;
declare function atob(base64: string): string;
declare function btoa(data: Data): string;

declare class I2C {
  setup(options?: { scl?: PinLike; sda?: PinLike; bitrate?: number }): void;
  writeTo(address: number | { address: number; stop?: boolean }, ...data: Data[]): void;
  readFrom(address: number | { address: number; stop?: boolean }, count: number): Uint8Array;
  readReg(address: number, register: number, count: number): Uint8Array;
}
declare const I2C1: I2C, I2C2: I2C;

declare class SPI {
  setup(options?: {
    sck?: PinLike;
    miso?: PinLike;
    mosi?: PinLike;
    baud?: number;
    mode?: number;
    order?: "msb" | "lsb";
    bits?: number;
  }): void;
  send(data: number, select?: Pin): number;
  send(data: string, select?: Pin): string;
  send(data: Data, select?: Pin): Uint8Array;
  /** The last argument may be a select pin. */
  write(...data: (Data | Pin)[]): void;
}
declare const SPI1: SPI, SPI2: SPI;

declare const E: {
  on(event: "init" | "kill", listener: () => void): void;
  clip(value: number, least: number, most: number): number;
  sum(values: ArrayLike<number>): number;
  toString(...data: Data[]): string;
  toUint8Array(...data: Data[]): Uint8Array;
  reboot(): void;
  [other: string]: any;
};
declare const Graphics: any;

declare const process: {
  readonly version: string;
  readonly env: { readonly BOARD: string; readonly VERSION: string; readonly [other: string]: unknown };
  /** In blocks. */
  memory(): { free: number; usage: number; total: number; blocksize: number };
};

interface BareModules {
  Storage: typeof import("Storage");
}

/** Files in flash, which outlast a power cut. */
declare module "Storage" {
  export function read(name: string, offset?: number, length?: number): string | undefined;
  export function readJSON(name: string, noExceptions?: boolean): any;
  export function write(name: string, data: unknown, offset?: number, size?: number): boolean;
  export function writeJSON(name: string, data: unknown): boolean;
  export function erase(name: string): void;
  export function list(pattern?: string | RegExp): string[];
}

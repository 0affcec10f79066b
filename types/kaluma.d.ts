/** The common globals and built-in modules of Kaluma 1.2. */
/* eslint-disable @typescript-eslint/triple-slash-reference -- globals come only so */
/// <reference path="./common.d.ts" />

declare const INPUT: 0;
declare const OUTPUT: 1;
declare const INPUT_PULLUP: 2;
declare const INPUT_PULLDOWN: 3;
declare const LOW_LEVEL: 1;
declare const HIGH_LEVEL: 2;
declare const FALLING: 4;
declare const RISING: 8;
declare const CHANGE: 12;

declare function pinMode(pins: number | number[], mode?: number): void;
declare function digitalRead(pin: number): 0 | 1;
/** With several pins, the last takes the lowest bit. */
declare function digitalWrite(pins: number | number[], value: number): void;
declare function digitalToggle(pin: number): void;
/** From 0 to 1 of the supply. */
declare function analogRead(pin: number): number;
declare function analogWrite(pin: number, duty?: number, hertz?: number): void;
declare function tone(pin: number, hertz?: number, options?: { duration?: number; duty?: number }): void;
declare function noTone(pin: number): void;
declare function pulseWrite(pin: number, level: number, microseconds: number[]): number;
declare function setWatch(callback: (pin: number) => void, pin: number, events?: number, debounceMs?: number): number;
declare function attachInterrupt(pin: number, callback: (pin: number, events: number) => void, events?: number): void;
declare function detachInterrupt(pin: number): void;
declare function enableInterrupts(): void;
declare function disableInterrupts(): void;

declare function delay(ms: number): void;
declare function delayMicroseconds(microseconds: number): void;
declare function millis(): number;
declare function micros(): number;

declare function atob(base64: string): Uint8Array;
declare function btoa(data: Uint8Array | string): string;

declare class TextEncoder {
  encode(text: string): Uint8Array;
}
declare class TextDecoder {
  decode(bytes: Uint8Array): string;
}

/** Texts in flash, which outlast a power cut. In Kaluma 1.2, `getItem` and `key` can corrupt memory: use `fs`. */
declare const storage: {
  readonly length: number;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
  clear(): void;
  key(index: number): string | null;
};

declare const process: {
  readonly arch: string;
  readonly platform: string;
  readonly version: string;
  memoryUsage(): { heapTotal: number; heapUsed: number; heapPeak: number };
};

declare const board: {
  readonly name: string;
  gpio(...args: ConstructorParameters<typeof import("gpio").GPIO>): import("gpio").GPIO;
  led(pin: number): import("led").LED;
  button(...args: ConstructorParameters<typeof import("button").Button>): import("button").Button;
  pwm(...args: ConstructorParameters<typeof import("pwm").PWM>): import("pwm").PWM;
  adc(pin: number): import("adc").ADC;
  i2c(...args: ConstructorParameters<typeof import("i2c").I2C>): import("i2c").I2C;
  spi(...args: ConstructorParameters<typeof import("spi").SPI>): import("spi").SPI;
};

interface BareModules {
  adc: typeof import("adc");
  button: typeof import("button");
  fs: typeof import("fs");
  gpio: typeof import("gpio");
  i2c: typeof import("i2c");
  led: typeof import("led");
  pwm: typeof import("pwm");
  spi: typeof import("spi");
}

declare module "adc" {
  export class ADC {
    constructor(pin: number);
    read(): number;
  }
}

declare module "button" {
  export class Button {
    constructor(pin: number, options?: { mode?: number; event?: number; debounce?: number });
    on(event: "click", listener: () => void): this;
    read(): 0 | 1;
    close(): void;
  }
}

declare module "fs" {
  export function exists(path: string): boolean;
  export function readFile(path: string): Uint8Array;
  export function writeFile(path: string, data: Uint8Array): void;
  export function unlink(path: string): void;
}

declare module "gpio" {
  export class GPIO {
    constructor(pin: number, mode?: number);
    read(): 0 | 1;
    write(value: number): void;
    toggle(): void;
    low(): void;
    high(): void;
    setMode(mode?: number): void;
    irq(callback: (pin: number, events: number) => void, events?: number): void;
  }
}

declare module "i2c" {
  export class I2C {
    constructor(bus: number, options?: { baudrate?: number; scl?: number; sda?: number });
    write(data: Uint8Array | string, address: number, timeoutMs?: number): number;
    read(length: number, address: number, timeoutMs?: number): Uint8Array;
    memWrite(data: Uint8Array | string, address: number, register: number, bits?: 8 | 16, timeoutMs?: number): number;
    memRead(length: number, address: number, register: number, bits?: 8 | 16, timeoutMs?: number): Uint8Array;
    close(): void;
  }
}

declare module "led" {
  export class LED {
    constructor(pin: number);
    on(): void;
    off(): void;
    toggle(): void;
    read(): 0 | 1;
  }
}

declare module "pwm" {
  export class PWM {
    constructor(pin: number, hertz?: number, duty?: number);
    start(): void;
    stop(): void;
    close(): void;
    getFrequency(): number;
    setFrequency(hertz: number): void;
    getDuty(): number;
    setDuty(duty: number): void;
  }
}

declare module "spi" {
  export class SPI {
    constructor(
      bus: number,
      options?: { mode?: number; baudrate?: number; bitorder?: number; sck?: number; mosi?: number; miso?: number },
    );
    transfer(data: Uint8Array | string, timeoutMs?: number): Uint8Array;
    send(data: Uint8Array | string, timeoutMs?: number, count?: number): number;
    recv(length: number, timeoutMs?: number): Uint8Array;
    close(): void;
  }
}

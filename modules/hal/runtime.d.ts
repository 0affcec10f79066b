/** The built-ins of Kaluma and Espruino that the device code uses. */

declare const global: Record<string, unknown>;
declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(timer: number): void;
declare function setInterval(callback: () => void, ms: number): number;
declare function clearInterval(timer: number): void;
/** With several pins, the first takes the highest bit. */
declare function digitalWrite(pins: number | string | readonly (number | string)[], value: number): void;
declare function digitalRead(pin: number | string): number;
/** Kaluma takes a number, Espruino a name. */
declare function pinMode(pin: number | string, mode: number | string): void;
/** Kaluma gives bytes, Espruino a string of them. A typed array's `set` takes either. */
declare function atob(text: string): Uint8Array;
declare function btoa(bytes: Uint8Array): string;

// Kaluma

declare const board: { readonly name: string };
declare const INPUT: number;
declare const OUTPUT: number;
declare const INPUT_PULLUP: number;
declare function micros(): number;
declare function delayMicroseconds(us: number): void;
declare function analogWrite(pin: number | string, duty: number, frequency?: number | { freq: number }): void;
declare function require(name: "spi"): { SPI: Kaluma.PortClass };
declare function require(name: "i2c"): { I2C: Kaluma.PortClass };
declare function require(name: "rp2"): { StateMachine: Kaluma.PioClass };
declare function require(name: "flash"): { Flash: new (firstSector: number) => Kaluma.Flash };
declare function require(name: "graphics"): { BufferedGraphicsContext: typeof Kaluma.Context };

declare class TextEncoder {
  constructor(encoding?: string);
  encode(text: string): Uint8Array;
}

declare class TextDecoder {
  /** UTF-8 is quick, but the firmware does not check it. */
  constructor(encoding?: "ascii");
  decode(bytes: Uint8Array): string;
}

declare namespace Kaluma {
  interface Flash {
    /** Fills the whole buffer. The offset may lie beyond the sector. */
    read(sector: number, buffer: Uint8Array | Uint32Array, offset: number): void;
  }
  interface PortSettings {
    baudrate?: number;
    miso?: number;
    mosi?: number | string;
    sck?: number | string;
    sda?: number | string;
    scl?: number | string;
  }
  interface Port extends PortSettings {
    readonly bus: number;
    send(bytes: Uint8Array): void;
    write(bytes: Uint8Array, address: number, timeoutMs: number): void;
    read(count: number, address: number, timeoutMs: number): Uint8Array;
    close(): void;
  }
  interface PortClass {
    new (bus: number, settings: PortSettings): Port;
    prototype: Port;
  }
  interface Bitmap {
    width: number;
    height: number;
    bpp?: number;
    /** Bytes, or their base64. */
    data: Uint8Array | string;
  }
  interface BitmapOptions {
    color?: number;
    scaleX?: number;
    scaleY?: number;
    flipX?: boolean;
    flipY?: boolean;
    /** The colour that a bitmap of 16 bits leaves out. */
    transparent?: number;
  }
  interface Font {
    bitmap: Uint8Array;
    glyphs?: Uint8Array;
    first: number;
    width: number;
    height: number;
    advanceX: number;
    advanceY: number;
  }
  class Context {
    constructor(width: number, height: number, options: { bpp: number; rotation: number; display?: () => void });
    readonly buffer: Uint8Array;
    getWidth(): number;
    getHeight(): number;
    getRotation(): number;
    fillScreen(color: number): void;
    setRotation(quarterTurns: number): void;
    setColor(color: number): void;
    setFillColor(color: number): void;
    setFontColor(color: number): void;
    setFontScale(x: number, y: number): void;
    setFont(font: Font | null): void;
    setPixel(x: number, y: number, color: number): void;
    fillRect(x: number, y: number, width: number, height: number): void;
    drawRect(x: number, y: number, width: number, height: number): void;
    fillRoundRect(x: number, y: number, width: number, height: number, radius: number): void;
    drawLine(x0: number, y0: number, x1: number, y1: number): void;
    drawText(x: number, y: number, text: string): void;
    measureText(text: string): { width: number; height: number };
    drawBitmap(x: number, y: number, bitmap: Bitmap, options?: BitmapOptions | false): void;
  }
}

// Espruino

declare const process: { readonly env: { readonly BOARD: string; readonly EXPTR: number } };
declare function peek32(address: number): number;
declare function poke8(address: number, bytes: Uint8Array): void;
declare function getTime(): number;
declare const SPI: new () => Espruino.Port;
declare const I2C: new () => Espruino.Port;
declare const E: {
  on(event: "init" | "kill", listener: () => void): void;
  removeListener(event: "init" | "kill", listener: () => void): void;
  /** Gives the array's own storage where that is flat and whole, else a flat copy. */
  toFlatString(bytes: Uint8Array | ArrayBuffer | string): string | undefined;
  sum(values: ArrayLike<number>): number;
  mapInPlace(from: Uint8Array, to: Uint8Array, table: Uint8Array): void;
  toArrayBuffer(bytes: string): ArrayBuffer;
  /** With `flat`, of the bytes, or 0 where they are not in one piece. Otherwise of the variable. */
  getAddressOf(bytes: unknown, flat: boolean): number;
  nativeCall(offset: number, signature: string, code?: string): Espruino.Native;
};
declare const Graphics: {
  createArrayBuffer(
    width: number,
    height: number,
    bpp: number,
    options: { vertical_byte: boolean; msb: boolean; buffer: Uint8Array },
  ): Espruino.Context;
};

declare namespace Espruino {
  /** It reads four arguments at most. */
  type Native = (a?: unknown, b?: unknown, c?: unknown, d?: unknown, surplus?: unknown) => number;
  interface PortSettings {
    baud?: number;
    bitrate?: number;
    sck?: number | string;
    mosi?: number | string;
    sda?: number | string;
    scl?: number | string;
  }
  interface Port {
    _options?: PortSettings;
    setup(settings: PortSettings): void;
    write(bytes: ArrayLike<number>): void;
    writeTo(address: number, bytes: Uint8Array): void;
    readFrom(address: number, count: number): Uint8Array;
  }
  interface Context {
    /** The packed JsGraphicsData. */
    "\xffgfx": string;
    flip(all?: boolean): void;
    reset(): Context;
    setRotation(quarterTurns: number): Context;
    getModified(reset: boolean): { x1: number; y1: number; x2: number; y2: number } | undefined;
  }
}

import type { Board, BoardPin, PinMap } from "./types";

/** The board pins that the default wirings draw on. */
export interface DefaultPins {
  readonly spi: { readonly clock: BoardPin; readonly data: BoardPin };
  readonly i2c: { readonly clock: BoardPin; readonly data: BoardPin; readonly reset: BoardPin };
  /** Control lines of the 3.3 V graphic modules. */
  readonly graphic: {
    readonly select: BoardPin;
    readonly reset: BoardPin;
    readonly register: BoardPin;
    readonly strobe: BoardPin;
  };
  /** Control lines of the 5 V modules. */
  readonly parallel: {
    readonly register: BoardPin;
    readonly reset: BoardPin;
    readonly strobes: readonly [BoardPin, BoardPin];
  };
  /** DB0 to DB7. */
  readonly data: readonly BoardPin[];
}

export function defaultWirings({ spi, i2c, graphic, parallel, data }: DefaultPins): Board["wiring"] {
  const lines = (firstBit: number): PinMap =>
    Object.fromEntries(data.map((pin, bit) => [`DB${bit}`, pin]).slice(firstBit));
  const character = { RS: parallel.register, E: parallel.strobes[1] };
  const twoWire = { SDA: i2c.data, SCL: i2c.clock };
  const st7571 = { "/CS": graphic.select, "/RESET": graphic.reset };
  const serial = { ...st7571, DB6: spi.clock, DB7: spi.data };
  const wide = { ...st7571, RS: graphic.register, ...lines(0) };
  return {
    gfc1602g: { "4bit": { ...character, ...lines(4) }, "8bit": { ...character, ...lines(0) }, i2c: twoWire },
    gfa1602b: { i2c: { ...twoWire, RST: i2c.reset } },
    gfg128128da: {
      spi4: { ...serial, RS: graphic.register },
      spi3: serial,
      "8080": { ...wide, "RW_/WR": graphic.strobe },
      "6800": { ...wide, "E_/RD": graphic.strobe },
    },
    gfg192065b: {
      spi: { CS0: graphic.select, "/RST": graphic.reset, CD: graphic.register, SCK: spi.clock, SDA: spi.data },
    },
    gfe122032i: {
      "8bit": {
        A0: parallel.register,
        CS1: parallel.strobes[0],
        CS2: parallel.strobes[1],
        RST: parallel.reset,
        ...lines(0),
      },
    },
  };
}

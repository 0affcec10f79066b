/** HD44780 glass of any size, on its own header or on a backpack. Pinout and voltages are those of the GFC1602G. */
import { gfc1602g } from "./gfc1602g";
import { pin } from "./pins";
import type { CharacterGlass, Module } from "./types";

export const SIZE_RULE = "up to 80x1, 40x2 or 20x4";
const MOST_COLS: Readonly<Record<number, number>> = { 1: 80, 2: 40, 3: 20, 4: 20 };
const SECOND_LINE = 0x40;

/** Gives nothing for a size that one controller cannot drive. */
export function characterGlass(cols: number, rows: number): CharacterGlass | undefined {
  if (!(Number.isInteger(cols) && cols >= 1 && cols <= MOST_COLS[rows])) return undefined;
  // The common 16×1 glass is an 8×2 laid out in one row.
  const runs = rows === 1 && cols === 16 ? 2 : rows;
  return { kind: "character", cols, rows, addresses: [0, SECOND_LINE, cols, SECOND_LINE + cols].slice(0, runs) };
}

const ON_BACKPACK: Partial<Module> = {
  backpack: true,
  logicHighVolts: 3.5,
  pins: [
    pin(1, "GND", "ground", "Ground"),
    pin(2, "VCC", "supply", "Supply"),
    pin(3, "SDA", "data", "I2C data"),
    pin(4, "SCL", "clock", "I2C clock"),
  ],
  buses: { i2c: { signals: { SDA: 1, SCL: 1 }, tied: {} } },
};

const described = new Map<string, Module>();

/** For a name such as "hd44780-20x2" or "pcf8574-40x2". One name always gives the same object. */
export function sizedModule(name: string): Module | undefined {
  const [, family, cols, rows] = /^(hd44780|pcf8574)-([1-9]\d?)x(\d)$/.exec(name) ?? [];
  const glass = characterGlass(Number(cols), Number(rows));
  if (glass && !described.has(name)) {
    const title = `HD44780 ${cols}×${rows}`;
    const own = family === "pcf8574" ? { ...ON_BACKPACK, title: `${title} on a PCF8574 backpack` } : { title };
    described.set(name, { ...gfc1602g, name, basedOn: gfc1602g.name, glass, ...own });
  }
  return described.get(name);
}

/** Every name that `sizedModule` knows. */
export function sizedNames(): string[] {
  const sizes = Object.entries(MOST_COLS).flatMap(([rows, most]) =>
    Array.from({ length: most }, (_, index) => `${index + 1}x${rows}`),
  );
  return ["hd44780", "pcf8574"].flatMap((family) => sizes.map((size) => `${family}-${size}`));
}

/** Other makers' glass on the same controllers. Pinout and voltages are those of the Gi Far module that each is based on. */
import { gfc1602g } from "./gfc1602g";
import { gfg128128da } from "./gfg128128da";
import { gfg192065b } from "./gfg192065b";
import { pin } from "./pins";
import type { Module } from "./types";

function like(base: Module, name: string, title: string, changes: Partial<Module>): Module {
  return { ...base, name, title, basedOn: base.name, ...changes };
}

function characters(cols: number, rows: number, addresses: number[]): Module {
  const glass = { kind: "character", cols, rows, addresses } as const;
  return like(gfc1602g, `hd44780-${cols}x${rows}`, `HD44780 ${cols}×${rows}`, { glass });
}

function onBackpack(cols: number, rows: number, glass: Module["glass"]): Module {
  return like(gfc1602g, `pcf8574-${cols}x${rows}`, `HD44780 ${cols}×${rows} on a PCF8574 backpack`, {
    glass,
    backpack: true,
    logicHighVolts: 3.5,
    pins: [
      pin(1, "GND", "ground", "Ground"),
      pin(2, "VCC", "supply", "Supply"),
      pin(3, "SDA", "data", "I2C data"),
      pin(4, "SCL", "clock", "I2C clock"),
    ],
    buses: { i2c: { signals: { SDA: 1, SCL: 1 }, tied: {} } },
  });
}

const twentyByFour = characters(20, 4, [0x00, 0x40, 0x14, 0x54]);

export const compatible: readonly Module[] = [
  characters(8, 2, [0x00, 0x40]),
  // The common 16×1 glass is an 8×2 laid out in one row.
  characters(16, 1, [0x00, 0x40]),
  characters(16, 4, [0x00, 0x40, 0x10, 0x50]),
  twentyByFour,
  onBackpack(16, 2, gfc1602g.glass),
  onBackpack(20, 4, twentyByFour.glass),
  like(gfg192065b, "uc1604-192x64", "UC1604 192×64", { glass: { kind: "graphic", width: 192, height: 64, levels: 2 } }),
  like(gfg128128da, "st7571-128x96", "ST7571 128×96", {
    glass: { kind: "graphic", width: 128, height: 96, levels: 4 },
    duty: 96,
  }),
];

import { pin } from "./pins";
import type { Module } from "./types";

export const gfa1602b: Module = {
  name: "gfa1602b",
  title: "GFA1602B-GPAE-JES",
  controller: "st7032",
  glass: { kind: "character", cols: 16, rows: 2, addresses: [0x00, 0x40] },
  negative: false,
  tint: "gray",
  dotSize: [0.75, 0.9],
  dotPitch: [0.79, 0.97],
  // The sheet gives no typical supply; 3.3 V is the boards' own.
  supplyVolts: { min: 2.7, typical: 3.3, max: 5.5 },
  logicHighVolts: 1.9,
  driveVolts: { min: 4.2, typical: 4.5, max: 4.8 },
  duty: 16,
  bias: 5,
  backlight: { colour: "yellow-green", volts: 4.2, milliamps: 20 },
  pins: [
    pin(1, "VOUT", "capacitor", "Booster output; capacitor to VDD"),
    pin(2, "CAP1-", "capacitor", "Booster capacitor, 0.1 to 4.7 µF, to CAP1+"),
    pin(3, "CAP1+", "capacitor", "Booster capacitor, to CAP1-"),
    pin(4, "VDD", "supply", "Supply"),
    pin(5, "VSS", "ground", "Ground"),
    pin(6, "SDA", "data", "I2C data"),
    pin(7, "SCL", "clock", "I2C clock"),
    pin(8, "RST", "reset", "Reset, active low"),
  ],
  buses: { i2c: { signals: { SDA: 1, SCL: 1 }, tied: { RST: 1 } } },
};

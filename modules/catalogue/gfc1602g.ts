import { dataLines, dataPins, notConnected, pin } from "./pins";
import type { Module } from "./types";

export const gfc1602g: Module = {
  name: "gfc1602g",
  title: "GFC1602G-BNFE-JS08",
  controller: "st7066",
  glass: { kind: "character", cols: 16, rows: 2, addresses: [0x00, 0x40] },
  negative: true,
  tint: "blue",
  dotSize: [0.3, 0.4],
  dotPitch: [0.35, 0.45],
  supplyVolts: { min: 4.7, typical: 5, max: 5.3 },
  logicHighVolts: 4,
  driveVolts: { min: 4.2, typical: 4.5, max: 4.8 },
  duty: 16,
  bias: 5,
  backlight: { colour: "white", volts: 3.1, milliamps: 30 },
  pins: [
    pin(1, "VSS", "ground", "Ground"),
    pin(2, "VDD", "supply", "Logic supply"),
    pin(3, "VO", "contrast", "Wiper of a 10 to 20 kΩ contrast potentiometer"),
    pin(4, "RS", "register", "Low for an instruction, high for data"),
    pin(5, "R/W", "direction", "Low to write, high to read"),
    pin(6, "E", "strobe", "Enable; data is latched as it falls"),
    ...dataPins(7),
    ...notConnected(15, 16),
  ],
  buses: {
    "4bit": { signals: { RS: 0, E: 0, ...dataLines(4) }, tied: { "R/W": 0 } },
    "8bit": { signals: { RS: 0, E: 0, ...dataLines(0) }, tied: { "R/W": 0 } },
  },
};

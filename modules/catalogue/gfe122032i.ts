import { dataLines, dataPins, notConnected, pin } from "./pins";
import type { Module } from "./types";

export const gfe122032i: Module = {
  name: "gfe122032i",
  title: "GFE122032I-BNFE",
  controller: "sbn1661",
  glass: { kind: "graphic", width: 122, height: 32, levels: 2 },
  negative: true,
  tint: "blue",
  dotSize: [0.4, 0.45],
  dotPitch: [0.44, 0.49],
  supplyVolts: { min: 4.7, typical: 5, max: 5.3 },
  logicHighVolts: 4,
  // The sheet gives only the typical figure; a potentiometer sets it.
  driveVolts: { min: 4.6, typical: 4.6, max: 4.6 },
  duty: 32,
  bias: 6,
  backlight: { colour: "white", volts: 3.1, milliamps: 40 },
  pins: [
    pin(1, "VSS", "ground", "Ground"),
    pin(2, "VDD", "supply", "Logic supply"),
    pin(3, "VO", "contrast", "Wiper of a 10 to 20 kΩ contrast potentiometer"),
    pin(4, "A0", "register", "Low for an instruction, high for data"),
    pin(5, "CS1", "strobe", "Enable of the left chip; data is latched as it falls"),
    pin(6, "CS2", "strobe", "Enable of the right chip"),
    ...notConnected(7, 8),
    pin(9, "R/W", "direction", "Low to write, high to read"),
    ...dataPins(10),
    pin(18, "RST", "reset", "Reset; must rest high"),
    pin(19, "A", "backlight", "Backlight anode"),
    pin(20, "K", "backlight", "Backlight cathode"),
  ],
  buses: { "8bit": { signals: { A0: 0, CS1: 0, CS2: 0, ...dataLines(0) }, tied: { "R/W": 0, RST: 1 } } },
};

import { dataLines, notConnected, pin } from "./pins";
import type { Module } from "./types";

const control = { "/CS": 1, "/RESET": 1 } as const;
const unusedStrobes = { "E_/RD": 1, "RW_/WR": 1 } as const;

export const gfg128128da: Module = {
  name: "gfg128128da",
  title: "GFG128128DA-GPFE",
  controller: "st7571",
  glass: { kind: "graphic", width: 128, height: 128, levels: 4 },
  negative: false,
  tint: "gray",
  dotSize: [0.292, 0.324],
  dotPitch: [0.312, 0.344],
  supplyVolts: { min: 2.7, typical: 3, max: 3.3 },
  logicHighVolts: 2.4,
  driveVolts: { min: 12.2, typical: 12.5, max: 12.8 },
  duty: 128,
  bias: 12,
  backlight: { colour: "white", volts: 3.2, milliamps: 60 },
  pins: [
    ...notConnected(1, 2, 3, 4, 5, 6),
    pin(7, "VG", "capacitor", "Segment drive voltage"),
    pin(8, "VD1", "capacitor", "Internal logic regulator"),
    ...notConnected(9, 10, 11),
    pin(12, "XV0", "capacitor", "Negative common drive voltage"),
    pin(13, "V0", "capacitor", "Positive common drive voltage"),
    ...notConnected(14, 15),
    pin(16, "VM", "capacitor", "Middle drive voltage"),
    pin(17, "VSS", "ground", "Ground"),
    pin(18, "VDD", "supply", "Supply"),
    pin(19, "DB7", "data", "Data bit 7; serial data", "SID"),
    pin(20, "DB6", "data", "Data bit 6; serial clock", "SCLK"),
    ...[5, 4, 3, 2, 1, 0].map((bit) => pin(26 - bit, `DB${bit}`, "data", `Data bit ${bit}`)),
    pin(27, "E_/RD", "strobe", "6800 enable; data is latched as it falls", "E"),
    pin(28, "RW_/WR", "strobe", "8080 write strobe; data is latched as it rises", "WR"),
    pin(29, "RS", "register", "Low for an instruction, high for data"),
    pin(30, "/RESET", "reset", "Reset, active low"),
    pin(31, "/CS", "select", "Chip select, active low"),
    pin(32, "C68", "strap", "High for 6800 and 4-line SPI"),
    pin(33, "PS", "strap", "High for parallel, low for serial"),
    ...notConnected(34),
  ],
  buses: {
    spi4: { signals: { ...control, RS: 0, ...dataLines(6) }, tied: { PS: 0, C68: 1, ...unusedStrobes } },
    spi3: { signals: { ...control, ...dataLines(6) }, tied: { PS: 0, C68: 0, RS: 1, ...unusedStrobes } },
    "8080": { signals: { ...control, RS: 0, "RW_/WR": 1, ...dataLines(0) }, tied: { PS: 1, C68: 0, "E_/RD": 1 } },
    "6800": { signals: { ...control, RS: 0, "E_/RD": 0, ...dataLines(0) }, tied: { PS: 1, C68: 1, "RW_/WR": 0 } },
  },
};

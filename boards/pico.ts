import type { Board } from "./types";
import { defaultWirings } from "./wiring";

export const pico: Board = {
  name: "pico",
  title: "Raspberry Pi Pico",
  chip: "rp2040",
  ids: { kaluma: "pico", espruino: "ESPR_RP2040_PICO" },
  gpio: [...Array(23).keys(), 26, 27, 28],
  reserved: { 23: "regulator mode", 24: "VBUS sense", 25: "LED", 29: "VSYS sense" },
  header: [
    0, 1, "GND", 2, 3, 4, 5, "GND", 6, 7, 8, 9, "GND", 10, 11, 12, 13, "GND", 14, 15,
    16, 17, "GND", 18, 19, 20, 21, "GND", 22, "RUN", 26, 27, "AGND", 28, "ADC_VREF", "3V3", "3V3_EN", "GND", "VSYS", "VBUS",
  ],
  // Kaluma refuses the chip's other SPI pins.
  spi: [
    { clock: [2, 6, 18], data: [3, 7, 19] },
    { clock: [10, 14], data: [11, 15] },
  ],
  i2c: [
    { clock: [1, 5, 9, 13, 17, 21], data: [0, 4, 8, 12, 16, 20] },
    { clock: [3, 7, 11, 15, 19, 27], data: [2, 6, 10, 14, 18, 26] },
  ],
  // PIO needs the data lines, and the two strobes, on ascending pins. GP22 stays free: held low, it stops Kaluma's saved program.
  wiring: defaultWirings({
    spi: { clock: 18, data: 19 },
    i2c: { clock: 5, data: 4, reset: 3 },
    graphic: { select: 17, reset: 21, register: 20, strobe: 16 },
    parallel: { register: 2, reset: 1, strobes: [6, 7] },
    data: [8, 9, 10, 11, 12, 13, 14, 15],
  }),
};

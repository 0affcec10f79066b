import type { Board } from "./types";
import { defaultWirings } from "./wiring";

export const espruinoPico: Board = {
  name: "espruino-pico",
  title: "Espruino Pico",
  chip: "stm32f401",
  ids: { espruino: "PICO_R1_3" },
  gpio: [
    "A0", "A1", "A2", "A3", "A4", "A5", "A6", "A7", "A8", "A10",
    "B1", "B3", "B4", "B5", "B6", "B7", "B8", "B9", "B10", "B13", "B14", "B15",
  ],
  reserved: { A9: "USB sense", A11: "USB", A12: "USB", B0: "power switch", B2: "red LED", B12: "green LED", C13: "button" },
  // The two 0.1-inch rows. The other GPIO pins are on the 0.05-inch pads at the end.
  header: ["GND", "5V", "3V3", "B3", "B4", "B5", "B6", "B7", "A8", "A5", "A6", "A7", "B1", "B10", "B13", "B14", "B15", "BAT_IN"],
  spi: [
    { clock: ["A5", "B3"], data: ["A7", "B5"] },
    { clock: ["B10", "B13"], data: ["B15"] },
  ],
  i2c: [
    { clock: ["B6", "B8"], data: ["B7", "B9"] },
    { clock: ["B10"], data: ["B3"] },
    { clock: ["A8"], data: ["B4"] },
  ],
  // B6 and B7 carry the serial console when USB is unplugged, so no default wiring uses them.
  wiring: defaultWirings({
    spi: { clock: "B13", data: "B15" },
    i2c: { clock: "A8", data: "B4", reset: "B5" },
    graphic: { select: "B3", reset: "B4", register: "B5", strobe: "A8" },
    parallel: { register: "B5", reset: "B4", strobes: ["B3", "A8"] },
    data: ["A5", "A6", "A7", "B1", "B10", "B13", "B14", "B15"],
  }),
};

import { pico } from "./pico";
import type { Board } from "./types";

export const pico2: Board = {
  ...pico,
  name: "pico2",
  title: "Raspberry Pi Pico 2",
  chip: "rp2350",
  noI2c: { espruino: [26, 27] },
  ids: { kaluma: "pico2", espruino: "RP2350_PICO2" },
  programKb: { kaluma: 1536, espruino: 3072 },
};

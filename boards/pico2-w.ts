import { picoW } from "./pico-w";
import type { Board } from "./types";

export const pico2W: Board = {
  ...picoW,
  name: "pico2-w",
  title: "Raspberry Pi Pico 2 W",
  chip: "rp2350",
  ids: { kaluma: "pico2-w" },
  programKb: { kaluma: 1472 },
};

import { pico } from "./pico";
import type { Board } from "./types";

export const picoW: Board = {
  ...pico,
  name: "pico-w",
  title: "Raspberry Pi Pico W",
  radio: true,
  ids: { kaluma: "pico-w" },
  reserved: { 23: "radio power", 24: "radio data", 25: "radio select", 29: "radio clock" },
};

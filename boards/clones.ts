/** Boards that run a Pico's firmware, and have GP23 to GP25 and GP29 free. Their headers vary: the pictures show a Pico's. */
import { pico } from "./pico";
import { pico2 } from "./pico2";
import type { Board } from "./types";

const cloneOf = (board: Board, title: string): Board => ({
  ...board,
  name: `${board.name}-clone`,
  title,
  gpio: [...Array(30).keys()],
  reserved: {},
});

export const picoClone = cloneOf(pico, "RP2040 clone of a Pico");
export const pico2Clone = cloneOf(pico2, "RP2350 clone of a Pico 2");

import type { System } from "./types";

export const boardId: System["boardId"] = () => board.name;

export const processor: System["processor"] = () => (global.process as Kaluma.Process).arch;

export const hasRadio: System["hasRadio"] = () =>
  (global.process as Kaluma.Process).builtin_modules.includes("pico_cyw43");

export const output: System["output"] = (pin, level) => {
  digitalWrite(pin, level);
  pinMode(pin, OUTPUT);
};

export const openDrain: System["openDrain"] = (pin, level) => {
  digitalWrite(pin, 0);
  pinMode(pin, level ? INPUT_PULLUP : OUTPUT);
};

export const walkable: System["walkable"] = (value) => value;

export const now: System["now"] = () => micros();

/** A delay of more microseconds sleeps until the timer's interrupt, and so never returns inside another interrupt. */
const LONGEST_DELAY_US = 6;

export const pause: System["pause"] = (us) => {
  if (us > LONGEST_DELAY_US) for (const clock = micros, end = clock() + us; clock() <= end;);
  else if (us > 0) delayMicroseconds(us);
};

/** Kaluma saves only source text. */
export const acrossSave: System["acrossSave"] = () => () => {};

/** Where the extras of release 0.1.0, which state no version, look for a display's internals. */
export const FORMER_CORE = "bw";

export const takePinned: System["takePinned"] = () => () => {};

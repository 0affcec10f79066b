import type { System } from "./types";

export const boardId: System["boardId"] = () => board.name;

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

export const pause: System["pause"] = (us) => {
  if (us > 0) delayMicroseconds(us);
};

/** Kaluma saves only source text. */
export const acrossSave: System["acrossSave"] = () => () => {};

/** Where the extras of release 0.1.0, which state no version, look for a display's internals. */
export const FORMER_CORE = "bw";

export const takePinned: System["takePinned"] = () => () => {};

import type { System } from "./types";

export { takePinned } from "./kernel.espruino";

export const boardId: System["boardId"] = () => process.env.BOARD;

const CPUID = 0xe000ed00;

/** The Arm core's part number. */
export const processor: System["processor"] = () => (peek32(CPUID) >> 4) & 0xfff;

/** Espruino has no firmware for a board with one. */
export const hasRadio: System["hasRadio"] = () => false;

export const output: System["output"] = (pin, level) => {
  digitalWrite(pin, level);
  pinMode(pin, "output");
};

export const openDrain: System["openDrain"] = (pin, level) => {
  pinMode(pin, "opendrain_pullup");
  digitalWrite(pin, level);
};

/** Espruino throws on a number. */
export const walkable: System["walkable"] = (value) => (typeof value == "object" ? value : ({} as typeof value));

export const now: System["now"] = () => getTime() * 1e6;

export const pause: System["pause"] = (us) => {
  // The clock counts whole microseconds.
  us = getTime() + (us + 1) / 1e6;
  while (getTime() < us);
};

export const acrossSave: System["acrossSave"] = (stop, resume) => {
  E.on("kill", stop);
  E.on("init", resume);
  return () => {
    E.removeListener("kill", stop);
    E.removeListener("init", resume);
  };
};

/** Where the extras of release 0.1.0, which state no version, look for a display's internals. */
export const FORMER_CORE = "bi";

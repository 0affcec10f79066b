/** Espruino runs no JavaScript in an interrupt. */
import type { Interrupts } from "./types";

export const exclusive: Interrupts["exclusive"] = (send) => send;

export const whenIdle: Interrupts["whenIdle"] = exclusive;

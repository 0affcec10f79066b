import type { BusName, Module } from "../modules/catalogue/types";
import { pico2Clone, picoClone } from "./clones";
import { espruinoPico } from "./espruino-pico";
import { pico } from "./pico";
import { picoW } from "./pico-w";
import { pico2 } from "./pico2";
import { pico2W } from "./pico2-w";
import type { Board, BoardPin, PinMap, Runtime } from "./types";

export { chips } from "./chips";
export type * from "./types";

export const runtimes: readonly Runtime[] = ["kaluma", "espruino"];

/** The first is the default. */
export const boards: readonly Board[] = [pico, picoW, pico2, pico2W, picoClone, pico2Clone, espruinoPico];

export function findBoard(name: string): Board | undefined {
  return boards.find((board) => board.name === name.toLowerCase());
}

/** Reads 17, "17", "GP17", "D17" or "b6" as the board's own form of that pin, whether usable or not. */
export function boardPin(name: BoardPin): BoardPin {
  const text = String(name).toUpperCase();
  const gpio = /^(?:GP|D)?(\d+)$/.exec(text);
  return gpio ? Number(gpio[1]) : text;
}

export function defaultPins(board: Board, module: Module, bus: BusName): PinMap {
  const pins = board.wiring[module.basedOn ?? module.name]?.[bus];
  if (!pins) throw new Error(`${board.title} has no default wiring for ${module.name} on ${bus}`);
  return pins;
}

/** The names of pins and inputs, for the page and its worker. */
import type { BoardPin } from "../../boards";
import type { Control } from "./worker/messages";

export function pinsOf({ pin, secondPin }: Control): BoardPin[] {
  return secondPin === undefined ? [pin] : [pin, secondPin];
}

export function pinTitle(pin: BoardPin): string {
  return typeof pin === "number" ? `GP${pin}` : pin;
}

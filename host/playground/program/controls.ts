/** The buttons and sliders that a program needs. */
import { type Board, type BoardPin, boardPin } from "../../../boards";
import type { InputEvent } from "../../sim/inputs";
import type { Wiring } from "../../common/wiring";
import { calledName, type Outline } from "./outline";

export interface Control {
  readonly pin: BoardPin;
  readonly kind: "button" | "slider";
  /** The program's name for the pin. */
  readonly label?: string;
}

/** The built-ins that read a pin, and which of their arguments it is. */
const READERS = new Map<string | undefined, { kind: Control["kind"]; argument: number }>([
  ["digitalRead", { kind: "button", argument: 0 }],
  ["attachInterrupt", { kind: "button", argument: 0 }],
  ["Button", { kind: "button", argument: 0 }],
  ["button", { kind: "button", argument: 0 }],
  ["setWatch", { kind: "button", argument: 1 }],
  ["analogRead", { kind: "slider", argument: 0 }],
  ["ADC", { kind: "slider", argument: 0 }],
  ["adc", { kind: "slider", argument: 0 }],
]);

function readPins(outline: Outline): Control[] {
  return outline.calls.flatMap((call) => {
    const reader = READERS.get(calledName(call));
    const argument = reader && call.arguments[reader.argument];
    if (!argument) return [];
    return outline.sources(argument).flatMap((source) => {
      const pin = outline.constant(source);
      return typeof pin === "number" || typeof pin === "string"
        ? [{ pin: boardPin(pin), kind: reader.kind, label: outline.nameOf(source) }]
        : [];
    });
  });
}

/** The free pins that the text reads, and those of the recording. */
export function findControls(
  outline: Outline,
  board: Board,
  wirings: readonly Wiring[],
  recording: readonly InputEvent[],
): Control[] {
  const recorded = recording.map(({ pin, value }): Control => ({
    pin: boardPin(pin),
    kind: Number(value) % 1 ? "slider" : "button",
  }));
  const taken = wirings.flatMap(({ pins }) => Object.values(pins));
  const controls = new Map<BoardPin, Control>();
  for (const control of [...readPins(outline), ...recorded]) {
    const known = controls.get(control.pin);
    if (!board.gpio.includes(control.pin) || taken.includes(control.pin)) continue;
    controls.set(control.pin, {
      ...control,
      label: known?.label ?? control.label,
      kind: known?.kind === "slider" ? "slider" : control.kind,
    });
  }
  return [...controls.values()];
}

/** The buttons, encoders and sliders that a program needs. */
import type { AnyNode } from "acorn";
import { type Board, type BoardPin, boardPin } from "../../../boards";
import type { InputEvent } from "../../sim/inputs";
import type { Wiring } from "../../common/wiring";
import { type Call, calledName, keyOf, type Outline, propertiesOf } from "./outline";

export interface Control {
  readonly pin: BoardPin;
  readonly kind: "button" | "slider" | "encoder";
  /** An encoder's contact B. */
  readonly secondPin?: BoardPin;
  /** The program's name for the pin. */
  readonly label?: string;
}

/** What reads a pin, and which of its arguments name one. */
const READERS = new Map<string | undefined, { kind: Control["kind"]; at: readonly number[] }>([
  ["digitalRead", { kind: "button", at: [0] }],
  ["attachInterrupt", { kind: "button", at: [0] }],
  ["Button", { kind: "button", at: [0] }],
  ["button", { kind: "button", at: [0] }],
  ["GPIO", { kind: "button", at: [0] }],
  ["gpio", { kind: "button", at: [0] }],
  ["pinMode", { kind: "button", at: [0] }],
  ["setWatch", { kind: "button", at: [1] }],
  ["watchButton", { kind: "button", at: [0] }],
  ["navigate", { kind: "button", at: [1] }],
  ["watchEncoder", { kind: "encoder", at: [0, 1] }],
  ["analogRead", { kind: "slider", at: [0] }],
  ["ADC", { kind: "slider", at: [0] }],
  ["adc", { kind: "slider", at: [0] }],
]);
/** Their second argument may make the pin an output. */
const WITH_MODE = ["GPIO", "gpio", "pinMode"];
/** The keys of an encoder's contacts among the pins of `navigate`. */
const CONTACTS = ["a", "b"];

function setsInput(outline: Outline, call: Call): boolean {
  const mode = call.arguments[1];
  const modes = mode ? outline.sources(mode) : [];
  const isInput = ({ start, end }: AnyNode): boolean => /^["']?input|^[023]$/i.test(outline.text.slice(start, end));
  return mode ? modes.some(isInput) : calledName(call) !== "pinMode";
}

/** A pin, or those of an array or an object. */
function pinsIn(outline: Outline, node: AnyNode, nested = false): { pin: BoardPin; label?: string }[] {
  return outline.sources(node).flatMap((source) => {
    if (!nested && source.type === "ArrayExpression")
      return source.elements.flatMap((element) => (element ? pinsIn(outline, element, true) : []));
    const pin = outline.constant(source);
    const isPin = typeof pin === "number" || typeof pin === "string";
    return isPin ? [{ pin: boardPin(pin), label: outline.nameOf(source) }] : [];
  });
}

function encoderOn(outline: Outline, [a, b]: readonly (AnyNode | undefined)[]): Control[] {
  const [first, second] = [a, b].map((contact) => contact && pinsIn(outline, contact)[0]);
  return first && second ? [{ kind: "encoder", pin: first.pin, secondPin: second.pin }] : [];
}

function navigationControls(outline: Outline, pins: AnyNode): Control[] {
  return outline.sources(pins).flatMap((source) => {
    const members = source.type === "ObjectExpression" ? propertiesOf(source) : [];
    const buttons = members
      .filter((each) => !CONTACTS.includes(keyOf(each) ?? ""))
      .flatMap((each) =>
        pinsIn(outline, each.value).map(({ pin }): Control => ({ pin, kind: "button", label: keyOf(each) })),
      );
    const contacts = CONTACTS.map((key) => members.find((each) => keyOf(each) === key)?.value);
    return [...buttons, ...encoderOn(outline, contacts)];
  });
}

function readPins(outline: Outline): Control[] {
  return outline.calls.flatMap((call) => {
    const name = calledName(call);
    const reader = READERS.get(name);
    const given = reader?.at.map((index) => call.arguments[index]);
    if (!reader || !given?.[0] || (WITH_MODE.includes(name ?? "") && !setsInput(outline, call))) return [];
    if (name === "navigate") return navigationControls(outline, given[0]);
    if (reader.kind === "encoder") return encoderOn(outline, given);
    return pinsIn(outline, given[0]).map((found) => ({ ...found, kind: reader.kind }));
  });
}

export function pinsOf({ pin, secondPin }: Control): BoardPin[] {
  return secondPin === undefined ? [pin] : [pin, secondPin];
}

export function pinTitle(pin: BoardPin): string {
  return typeof pin === "number" ? `GP${pin}` : pin;
}

/** A sentence for each pin that both the program and a panel use. */
export function findClashes(outline: Outline, wirings: readonly Wiring[]): string[] {
  const clashes = new Map<BoardPin, string>();
  for (const control of readPins(outline)) {
    for (const { module, pins } of wirings) {
      for (const [symbol, pin] of Object.entries(pins)) {
        if (!pinsOf(control).includes(pin) || (clashes.has(pin) && !control.label)) continue;
        const use = [control.kind === "slider" ? "analogue input" : control.kind, control.label]
          .filter(Boolean)
          .join(" ");
        clashes.set(
          pin,
          `${pinTitle(pin)} is both the program's ${use} and the ${module.name}'s ${symbol}. Move one of them.`,
        );
      }
    }
  }
  return [...clashes.values()];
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
  const isFree = (pin: BoardPin): boolean => board.gpio.includes(pin) && !taken.includes(pin);
  const all = [...readPins(outline), ...recorded].filter((control) => pinsOf(control).every(isFree));
  const contacts = all.filter(({ kind }) => kind === "encoder").flatMap(pinsOf);
  const controls = new Map<BoardPin, Control>();
  for (const control of all.filter(({ kind, pin }) => kind === "encoder" || !contacts.includes(pin))) {
    const known = controls.get(control.pin);
    controls.set(control.pin, {
      ...control,
      label: known?.label ?? control.label,
      kind: known?.kind === "slider" ? "slider" : control.kind,
    });
  }
  return [...controls.values()];
}

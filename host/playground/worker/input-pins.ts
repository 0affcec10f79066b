/** Learns from a program's calls which pins it reads, and so which buttons, encoders and sliders it needs. */
import { type Board, type BoardPin, boardPin } from "../../../boards";
import type { Wiring } from "../../common/wiring";
import { PinValue } from "../../sim/fakes/espruino/values";
import { type CallListener, type CallSite, routineOf, unbox } from "../../sim/fakes/js/realm";
import { pinsOf, pinTitle } from "../pins";
import type { Control } from "./messages";

/** The runtimes' functions that read a pin, and which argument names it. */
const READERS = new Map<string, { kind: Control["kind"]; at: number | "this" }>([
  ["digitalRead", { kind: "button", at: 0 }],
  ["attachInterrupt", { kind: "button", at: 0 }],
  ["Button", { kind: "button", at: 0 }],
  ["button", { kind: "button", at: 0 }],
  ["setWatch", { kind: "button", at: 1 }],
  ["read", { kind: "button", at: "this" }],
  ["analogRead", { kind: "slider", at: 0 }],
  ["ADC", { kind: "slider", at: 0 }],
  ["adc", { kind: "slider", at: 0 }],
  ["analog", { kind: "slider", at: "this" }],
]);
/** Their second argument makes the pin an input or an output. */
const MODE_SETTERS = ["pinMode", "GPIO", "gpio"];
/** Espruino's names and Kaluma's numbers. Without a mode, Kaluma makes an input. */
const INPUT_MODE = /^(input.*|[023]|undefined)$/;
const NAVIGATION_BUTTONS = ["up", "down", "select", "back"];
/** A parameter or an index says nothing of what the pin is for, and `D4` only repeats its number. */
const EMPTY_NAME = /^(.|pins?|[A-D]\d+)$/;

export class InputPins {
  private readonly found = new Map<BoardPin, Control>();
  private readonly outputs = new Set<BoardPin>();

  /** `onFound` comes before the call that reads the pin. */
  constructor(
    private readonly board: Board,
    private readonly isUsers: (site: CallSite) => boolean,
    private readonly onFound: (control: Control) => void,
  ) {}

  /** The drivers read pins too, so a runtime's function counts only in the user's own files. */
  readonly hear: CallListener = (site, fn, self, args) => {
    const { name, argumentNames } = site;
    const reader = READERS.get(name) ?? READERS.get(fn.name);
    if (name === "navigate") this.addNavigation(Object(args[1]));
    else if (name === "watchEncoder") this.addEncoder(args[0], args[1]);
    else if (name === "watchButton") this.add("button", args[0], this.isUsers(site) ? argumentNames[0] : undefined);
    else if (reader && !routineOf(fn) && this.isUsers(site)) {
      if (reader.at === "this") this.add(reader.kind, self);
      else this.add(reader.kind, args[reader.at], argumentNames[reader.at]);
    } else if (MODE_SETTERS.includes(name) && this.isUsers(site)) this.setMode(args[0], args[1], argumentNames[0]);
  };

  /** The inputs whose pins no panel has. */
  controls(wirings: readonly Wiring[]): Control[] {
    return [...this.found.values()].filter((control) => !clashesOf(useOf(control), pinsOf(control), wirings).length);
  }

  /** A sentence for each of the program's inputs and outputs that is on a panel's pin. */
  clashes(wirings: readonly Wiring[]): string[] {
    return [
      ...[...this.found.values()].flatMap((control) => clashesOf(useOf(control), pinsOf(control), wirings)),
      ...clashesOf("output", [...this.outputs], wirings),
    ];
  }

  /** A pin, or those of an array, as far as the board has them. */
  private pinsIn(value: unknown): BoardPin[] {
    const names = [value].flat().map((each) => (each instanceof PinValue ? each.name : unbox(each)));
    const pins = names.filter((name) => typeof name === "number" || typeof name === "string").map(boardPin);
    return pins.filter((pin) => this.board.gpio.includes(pin));
  }

  private setMode(pins: unknown, mode: unknown, label?: string): void {
    const isInput = INPUT_MODE.test(String(mode));
    for (const pin of this.pinsIn(pins)) this.outputs[isInput ? "delete" : "add"](pin);
    if (isInput) this.add("button", pins, label);
  }

  private addNavigation(pins: Record<string, unknown>): void {
    for (const key of NAVIGATION_BUTTONS) this.add("button", pins[key], key);
    this.addEncoder(pins.a, pins.b);
  }

  private addEncoder(a: unknown, b: unknown): void {
    const [pin, secondPin] = this.pinsIn([a, b]);
    if (secondPin === undefined) return;
    this.found.delete(secondPin);
    this.found.set(pin, { kind: "encoder", pin, secondPin });
  }

  /** A pin that is read both ways is a slider, and it keeps its first name. */
  private add(kind: Control["kind"], pins: unknown, name?: string): void {
    for (const pin of this.pinsIn(pins)) {
      const known = this.found.get(pin);
      const isContact = [...this.found.values()].some((each) => each.kind === "encoder" && pinsOf(each).includes(pin));
      if (isContact || (kind === "button" && this.outputs.has(pin))) continue;
      const label = known?.label ?? (Array.isArray(pins) || !name || EMPTY_NAME.test(name) ? undefined : name);
      const control = { pin, label, kind: known?.kind === "slider" ? known.kind : kind };
      this.found.set(pin, control);
      if (control.kind !== known?.kind) this.onFound(control);
    }
  }
}

function useOf({ kind, label }: Control): string {
  return [kind === "slider" ? "analogue input" : kind, label].filter(Boolean).join(" ");
}

function clashesOf(use: string, used: readonly BoardPin[], wirings: readonly Wiring[]): string[] {
  return wirings.flatMap(({ module, pins }) =>
    Object.entries(pins)
      .filter(([, pin]) => used.includes(pin))
      .map(
        ([symbol, pin]) =>
          `${pinTitle(pin)} is both the program's ${use} and the ${module.name}'s ${symbol}. Move one of them.`,
      ),
  );
}

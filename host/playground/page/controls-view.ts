/** Buttons, encoders and sliders on the simulated board's pins. */
import type { BoardPin } from "../../../boards";
import { pinsOf, pinTitle } from "../pins";
import type { Control, UserInput } from "../worker/messages";
import { byId, create } from "./dom";

const SUPPLY_VOLTS = 3.3;
const SLIDER_STEP = 0.001;
const KEY_STEP = 0.01;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const PRESS_KEYS = [" ", "Enter"];

function titleOf(control: Control): string {
  const pins = pinsOf(control).map(pinTitle).join(", ");
  return control.label ? `${control.label} (${pins})` : pins;
}

export class ControlsView {
  private readonly sliders = new Map<BoardPin, (value: number) => void>();
  private levels: readonly [BoardPin, number][] = [];

  constructor(private readonly send: (input: UserInput) => void) {}

  show(controls: readonly Control[]): void {
    this.sliders.clear();
    byId("controls").hidden = !controls.length;
    byId("controls").replaceChildren(...controls.map((control) => this[control.kind](control)));
    this.setLevels(this.levels);
  }

  setLevels(levels: readonly [BoardPin, number][]): void {
    this.levels = levels;
    for (const [pin, value] of levels) this.sliders.get(pin)?.(value);
  }

  private button(control: Control): HTMLElement {
    const button = create("button", {}, titleOf(control));
    const hold = (down: boolean): void => {
      if (button.classList.contains("held") === down) return;
      button.classList.toggle("held", down);
      this.send({ type: "press", pin: control.pin, down });
    };
    const onKey = (event: KeyboardEvent): void => {
      if (!PRESS_KEYS.includes(event.key)) return;
      event.preventDefault();
      hold(event.type === "keydown");
    };
    button.onpointerdown = () => hold(true);
    button.onpointerup = button.onpointerleave = button.onpointercancel = button.onblur = () => hold(false);
    button.onkeydown = button.onkeyup = onKey;
    // A screen reader may click with neither pointer nor key.
    button.onclick = ({ detail }) => detail || [true, false].forEach(hold);
    return button;
  }

  private encoder(control: Control): HTMLElement {
    const { pin, secondPin = pin } = control;
    const turner = (mark: string, clockwise: boolean): HTMLElement => {
      const ariaLabel = `Turn ${titleOf(control)} ${clockwise ? "clockwise" : "anticlockwise"}`;
      const onclick = (): void => this.send({ type: "turn", pin, secondPin, clockwise });
      return create("button", { ariaLabel, title: ariaLabel, onclick }, mark);
    };
    return create("span", { className: "encoder" }, turner("↺", false), titleOf(control), turner("↻", true));
  }

  private slider(control: Control): HTMLElement {
    const input = create("input", { type: "range", min: "0", max: "1", step: String(SLIDER_STEP) });
    const reading = create("span", { className: "reading", ariaHidden: "true" });
    const set = (value: number): void => {
      input.valueAsNumber = value;
      reading.textContent = input.ariaValueText = `${(input.valueAsNumber * SUPPLY_VOLTS).toFixed(2)} V`;
    };
    let isUsers = false;
    const slide = (value: number): void => {
      isUsers = true;
      set(value);
      this.send({ type: "slide", pin: control.pin, value: input.valueAsNumber });
    };
    input.oninput = () => slide(input.valueAsNumber);
    input.onkeydown = (event) => {
      if (!KEY_DIRECTIONS[event.key] || event.altKey || event.metaKey) return;
      event.preventDefault();
      slide(input.valueAsNumber + KEY_DIRECTIONS[event.key] * KEY_STEP);
    };
    // Once the user has moved it, the slider is ahead of the simulation.
    this.sliders.set(control.pin, (value) => isUsers || set(value));
    return create("label", {}, titleOf(control), input, reading);
  }
}

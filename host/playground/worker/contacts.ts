/** Works a program's buttons, encoders and sliders: from a recording, until the user takes over. */
import { type BoardPin, boardPin } from "../../../boards";
import { NS_PER_MS } from "../../sim/board/clock";
import type { SimulationCore } from "../../sim/core";
import type { InputEvent } from "../../sim/inputs";
import { pinsOf } from "../pins";
import type { Control, UserInput } from "./messages";

/** A press lasts this long on the board's clock, however quick the click, so that debouncing lets it through. */
export const LEAST_PRESS_MS = 100;
/** From one edge of an encoder to the next. */
const ENCODER_STEP_MS = 10;
const SLIDER_START = 0.5;

export class Contacts {
  /** Where each slider stands. */
  readonly levels = new Map<BoardPin, number>();
  /** In the order of their times. */
  private readonly recording: InputEvent[];
  /** Where the recording leaves each pin that it has moved. */
  private readonly resting = new Map<BoardPin, InputEvent["value"]>();
  private isPlaying = true;
  /** What the user did and the board has not seen yet, each with how long it lasts before the next. */
  private readonly queue: { act(): void; lastsMs: number }[] = [];
  private isBusy = false;

  /** An event of the recording counts only if its pin is among those of `playable` at its time. */
  constructor(
    private readonly simulation: SimulationCore,
    recording: readonly InputEvent[],
    playable: () => readonly Control[],
  ) {
    this.recording = recording
      .map((each) => ({ ...each, pin: boardPin(each.pin) }))
      .sort((a, b) => a.timeMs - b.timeMs);
    for (const event of this.recording)
      simulation.after(event.timeMs, () => {
        if (this.isPlaying && playable().flatMap(pinsOf).includes(event.pin)) this.play(event);
      });
  }

  /** Gives a new slider the level that the recording has for now. */
  addSlider(pin: BoardPin): void {
    const events = this.recording.filter((event) => event.pin === pin);
    const latest = events.findLast(({ timeMs }) => timeMs * NS_PER_MS <= this.simulation.timeNs) ?? events[0];
    this.slide(pin, Number(latest?.value ?? SLIDER_START));
  }

  /** The user's first input ends the recording. All inputs keep their order, whatever their pins. */
  input(input: UserInput): void {
    const { queue } = this;
    const { pin } = input;
    if (this.isPlaying) for (const [each, value] of this.resting) this.simulation.setInput(each, value);
    this.isPlaying = false;
    if (input.type === "slide") queue.push({ act: () => this.slide(pin, input.value), lastsMs: 0 });
    else if (input.type === "press") queue.push({ act: () => this.move(pin, input.down), lastsMs: LEAST_PRESS_MS });
    else {
      const contacts = input.clockwise ? [pin, input.secondPin] : [input.secondPin, pin];
      for (const closed of [true, false])
        queue.push(...contacts.map((each) => ({ act: () => this.move(each, closed), lastsMs: ENCODER_STEP_MS })));
    }
    if (!this.isBusy) this.actOnNext();
  }

  private actOnNext(): void {
    const next = this.queue.shift();
    this.isBusy = next !== undefined;
    next?.act();
    if (next) this.simulation.after(next.lastsMs, () => this.actOnNext());
  }

  private play({ pin, value }: InputEvent): void {
    if (this.levels.has(pin)) return this.slide(pin, Number(value));
    this.resting.set(pin, this.recording.findLast((event) => event.pin === pin)!.value);
    this.simulation.setInput(pin, value);
  }

  private slide(pin: BoardPin, level: number): void {
    this.levels.set(pin, level);
    this.simulation.setInput(pin, level);
  }

  /** A closed contact drives its pin against the level at which that rests. */
  private move(pin: BoardPin, closed: boolean): void {
    const against = this.simulation.pin(pin) === 1 ? 0 : 1;
    this.simulation.setInput(pin, closed ? against : (this.resting.get(pin) ?? null));
  }
}

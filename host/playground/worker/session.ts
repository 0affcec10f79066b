/** One run of a program, in steps, with inputs from a recording and from the user. */
import { type BoardPin, boardPin, type Runtime } from "../../../boards";
import type { Bundle } from "../../bundler/link";
import { NS_PER_MS } from "../../sim/board/clock";
import { SimulationCore } from "../../sim/core";
import type { InputEvent } from "../../sim/inputs";
import type { Glass } from "../../sim/panel";
import type { Findings, Frame, Setup, UserInput } from "./messages";
import { describe, sameGlass } from "./pictures";
import { Transcript } from "./transcript";

/** A press lasts this long on the board's clock, however quick the click, so that debouncing lets it through. */
export const LEAST_PRESS_MS = 100;

const byTime = (a: InputEvent, b: InputEvent): number => a.timeMs - b.timeMs;

export class Session {
  private readonly simulation: SimulationCore;
  private readonly transcript = new Transcript();
  /** In the order of their times. */
  private due: InputEvent[];
  private played: InputEvent[] = [];
  private isPlaying = true;
  /** Where the recording leaves each button. */
  private readonly resting: Map<BoardPin, InputEvent["value"]>;
  /** When each pin is free for the user's next press or release. */
  private readonly freeAtMs = new Map<BoardPin, number>();
  private readonly pressedLevels = new Map<BoardPin, number>();
  private idle = false;
  private shownGlasses: Glass[] = [];
  private shownFindings = "";

  constructor(bundle: Bundle, runtime: Runtime, { panels, recording, levels }: Setup) {
    this.simulation = new SimulationCore({
      runtime,
      wiring: panels.length ? panels : undefined,
      onOutput: (text) => this.transcript.add({ kind: "output", text }),
      onError: ({ message, lines }) =>
        this.transcript.add({ kind: "error", text: message, place: lines.map(bundle.locate).find(Boolean) }),
    });
    for (const [pin, value] of levels) this.simulation.setInput(pin, value);
    this.due = recording.map((event) => ({ ...event, pin: boardPin(event.pin) })).sort(byTime);
    this.resting = new Map(this.due.map(({ pin, value }) => [pin, value]));
    for (const [pin] of levels) this.resting.delete(pin);
    this.simulation.loadProgram({ code: bundle.code });
  }

  get timeMs(): number {
    return this.simulation.timeNs / NS_PER_MS;
  }

  advance(ms: number): void {
    const endMs = this.timeMs + ms;
    while (this.due.length && this.due[0].timeMs <= endMs) {
      const [event] = this.due.splice(0, 1);
      this.runUntil(event.timeMs);
      this.simulation.setInput(event.pin, event.value);
      if (this.isPlaying) this.played.push(event);
    }
    this.runUntil(endMs);
  }

  /** The user's first input ends the recording. */
  input(input: UserInput): void {
    const { pin } = input;
    if (this.isPlaying) this.stopRecording();
    if (input.type === "slide") return this.simulation.setInput(pin, input.value);
    if (!this.pressedLevels.has(pin)) this.pressedLevels.set(pin, this.simulation.pin(pin) === 1 ? 0 : 1);
    const timeMs = Math.max(this.timeMs, this.freeAtMs.get(pin) ?? 0);
    this.freeAtMs.set(pin, timeMs + LEAST_PRESS_MS);
    this.due.push({ timeMs, pin, value: (input.down ? this.pressedLevels.get(pin) : this.resting.get(pin)) ?? null });
    this.due.sort(byTime);
  }

  frame(): Frame {
    const { simulation, shownGlasses, played } = this;
    this.shownGlasses = simulation.panels.map((panel) => panel.glass(simulation.timeNs));
    this.played = [];
    return {
      timeMs: this.timeMs,
      idle: this.idle,
      pictures: this.shownGlasses.map((glass, index) =>
        sameGlass(glass, shownGlasses[index])
          ? undefined
          : { glass, description: describe(simulation.panels[index], glass) },
      ),
      entries: this.transcript.take(),
      findings: this.changedFindings(),
      played,
    };
  }

  /** Each button goes to where the recording leaves it, so that none stays pressed. */
  private stopRecording(): void {
    for (const [pin, value] of this.resting) this.simulation.setInput(pin, value);
    this.due = [];
    this.isPlaying = false;
  }

  private runUntil(timeMs: number): void {
    this.idle = this.simulation.run(Math.max(0, timeMs - this.timeMs));
    if (timeMs > this.timeMs) this.simulation.wait(timeMs - this.timeMs);
  }

  private changedFindings(): Findings | undefined {
    const findings = { violations: this.simulation.violations, warnings: this.simulation.warnings };
    const shown = this.shownFindings;
    this.shownFindings = JSON.stringify(findings);
    return this.shownFindings === shown ? undefined : findings;
  }
}

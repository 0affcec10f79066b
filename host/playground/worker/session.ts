/** One run of a program, in steps, with inputs from a recording and from the user. */
import { type BoardPin, boardPin, boards, type Runtime } from "../../../boards";
import type { Bundle } from "../../bundler/link";
import { boardNamed } from "../../common/wiring";
import { NS_PER_MS } from "../../sim/board/clock";
import { SimulationCore } from "../../sim/core";
import type { InputEvent } from "../../sim/inputs";
import type { Glass } from "../../sim/panel";
import { wireOnConnect } from "./late-panels";
import type { Connection, Findings, Frame, Setup, UserInput } from "./messages";
import { describe, sameGlass } from "./pictures";
import { Transcript } from "./transcript";

/** A press lasts this long on the board's clock, however quick the click, so that debouncing lets it through. */
export const LEAST_PRESS_MS = 100;
/** From one edge of an encoder to the next. */
const ENCODER_STEP_MS = 10;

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
  /** What the user did and the board has not seen yet, each with how long it lasts before the next. */
  private readonly queue: { act(): void; lastsMs: number }[] = [];
  private freeAtMs = 0;
  private connections: Connection[] = [];
  private idle = false;
  private shownGlasses: Glass[] = [];
  private shownFindings = "";

  constructor(bundle: Bundle, runtime: Runtime, { panels, board = boards[0].name, recording, levels }: Setup) {
    this.simulation = new SimulationCore({
      runtime,
      board,
      wiring: panels.length ? panels : undefined,
      onOutput: (text) => this.transcript.add({ kind: "output", text }),
      onError: ({ message, lines }) => {
        const place = lines.map(bundle.locate).find((each) => each && bundle.files.includes(each.file));
        this.transcript.add({ kind: "error", text: message, place });
      },
    });
    wireOnConnect(this.simulation, boardNamed(board), (connection) => this.connections.push(connection));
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
      this.played.push(event);
    }
    while (this.queue.length && this.freeAtMs <= endMs) {
      const [{ act, lastsMs }] = this.queue.splice(0, 1);
      this.runUntil(this.freeAtMs);
      act();
      this.freeAtMs = this.timeMs + lastsMs;
    }
    this.runUntil(endMs);
  }

  /** The user's first input ends the recording. All inputs keep their order, whatever their pins. */
  input(input: UserInput): void {
    const { simulation, queue } = this;
    const { pin } = input;
    if (this.isPlaying) this.stopRecording();
    if (input.type === "slide") queue.push({ act: () => simulation.setInput(pin, input.value), lastsMs: 0 });
    else if (input.type === "press") queue.push({ act: () => this.move(pin, input.down), lastsMs: LEAST_PRESS_MS });
    else {
      const contacts = input.clockwise ? [pin, input.secondPin] : [input.secondPin, pin];
      for (const closed of [true, false])
        queue.push(...contacts.map((each) => ({ act: () => this.move(each, closed), lastsMs: ENCODER_STEP_MS })));
    }
  }

  frame(): Frame {
    const { simulation, shownGlasses, played, connections } = this;
    this.shownGlasses = simulation.panels.map((panel) => panel.glass(simulation.timeNs));
    this.played = [];
    this.connections = [];
    return {
      timeMs: this.timeMs,
      idle: this.idle,
      threw: simulation.error !== undefined,
      connections,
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

  /** A closed contact drives its pin against the level at which that rests. */
  private move(pin: BoardPin, closed: boolean): void {
    const against = this.simulation.pin(pin) === 1 ? 0 : 1;
    this.simulation.setInput(pin, closed ? against : (this.resting.get(pin) ?? null));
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

/** One run of a program, in steps. */
import { boards, type Runtime } from "../../../boards";
import type { Bundle, Place } from "../../bundler/link";
import { boardNamed, type Wiring } from "../../common/wiring";
import { NS_PER_MS } from "../../sim/board/clock";
import { SimulationCore } from "../../sim/core";
import { PROGRAM_FILE } from "../../sim/fakes/espruino";
import type { ProgramError } from "../../sim/machine";
import type { Glass, Panel } from "../../sim/panel";
import { Contacts } from "./contacts";
import { InputPins } from "./input-pins";
import { LongCalls } from "./long-calls";
import type { Activity, Failure, Frame, Picture, Setup, UserInput } from "./messages";
import { Panels } from "./panels";
import { describe, sameGlass } from "./pictures";
import { Transcript } from "./transcript";

const HANGS =
  "The program hangs: a call has not returned for a second, in which it has read nothing and changed no pin. " +
  "Timers and watches cannot run until it returns.";
const GOES_ON = "The program goes on after all: that call was only slow.";

export class Session {
  private readonly simulation: SimulationCore;
  private readonly transcript = new Transcript();
  private readonly panels: Panels;
  private readonly inputPins: InputPins;
  private readonly contacts: Contacts;
  private readonly longCalls: LongCalls;
  private isIdle = false;
  private activity: Activity = "running";
  private failure?: Failure;
  private readonly shownGlasses = new Map<Panel, Glass>();
  /** What the page has, as JSON. */
  private readonly sent = new Map<keyof Frame, string>();

  /** The drivers of `bundle` must be those of `reportingDriver`. */
  constructor(
    private readonly bundle: Bundle,
    runtime: Runtime,
    { board = boards[0].name, recording, stored = [] }: Setup,
  ) {
    const simulation = (this.simulation = new SimulationCore({
      runtime,
      board,
      onOutput: (text) => this.transcript.add({ kind: "output", text }),
      onError: (error) => this.fail(error),
    }));
    this.panels = new Panels(simulation, boardNamed(board));
    this.longCalls = new LongCalls(simulation);
    this.inputPins = new InputPins(
      boardNamed(board),
      ({ line = 0 }) => this.usersPlace(line) !== undefined,
      ({ kind, pin }) => kind === "slider" && this.contacts.addSlider(pin),
    );
    // Recorded presses would change the settings that the last run stored.
    const hasStored = stored.some((files) => files.length);
    this.contacts = new Contacts(simulation, recording, () =>
      this.inputPins.controls(this.wirings).filter(({ kind }) => kind === "slider" || !hasStored),
    );
    simulation.onCall((site, fn, self, args) => {
      this.inputPins.hear(site, fn, self, args);
      this.longCalls.hear(site, fn, self, args);
    });
    simulation.loadProgram({ code: bundle.code });
    stored.forEach((files, index) => files.forEach(([name, content]) => simulation.stored[index].set(name, content)));
  }

  get timeMs(): number {
    return this.simulation.timeNs / NS_PER_MS;
  }

  advance(ms: number): void {
    const endMs = this.timeMs + ms;
    this.isIdle = this.simulation.run(ms);
    if (endMs > this.timeMs) this.simulation.wait(endMs - this.timeMs);
  }

  input(input: UserInput): void {
    this.contacts.input(input);
  }

  frame(): Frame {
    const { simulation, panels, inputPins, wirings } = this;
    const activity = this.longCalls.activity ?? (this.isIdle ? "idle" : "running");
    if (activity === "hung" && this.activity !== "hung") this.transcript.add({ kind: "error", text: HANGS });
    if (activity !== "hung" && this.activity === "hung") this.transcript.add({ kind: "note", text: GOES_ON });
    this.activity = activity;
    const hardware = this.ifChanged("hardware", {
      panels: panels.connections.map(({ entry }) => entry),
      faults: panels.faults,
      controls: inputPins.controls(wirings),
      clashes: inputPins.clashes(wirings),
    });
    if (hardware) this.shownGlasses.clear();
    return {
      timeMs: this.timeMs,
      activity,
      failure: this.failure,
      hardware,
      pictures: panels.connections.map(({ panel }) => this.newPicture(panel)),
      entries: this.transcript.take(),
      findings: this.ifChanged("findings", { violations: simulation.violations, warnings: simulation.warnings }),
      levels: this.ifChanged("levels", [...this.contacts.levels]),
      stored: this.ifChanged(
        "stored",
        simulation.stored.map((files) => [...files].filter(([name]) => name !== PROGRAM_FILE)),
      ),
    };
  }

  private get wirings(): Wiring[] {
    return this.panels.connections.map(({ wiring }) => wiring);
  }

  private usersPlace(line: number): Place | undefined {
    const place = this.bundle.locate(line);
    return place && this.bundle.files.includes(place.file) ? place : undefined;
  }

  private fail({ message, lines, rejected }: ProgramError): void {
    const place = lines.map((line) => this.usersPlace(line)).find(Boolean);
    this.failure ??= rejected ? "rejection" : "error";
    const text = rejected ? `A promise was rejected, and nothing caught it: ${message}` : message;
    this.transcript.add({ kind: "error", text, place });
  }

  private newPicture(panel: Panel): Picture | undefined {
    const glass = panel.glass(this.simulation.timeNs);
    if (sameGlass(glass, this.shownGlasses.get(panel))) return undefined;
    this.shownGlasses.set(panel, glass);
    return { glass, description: describe(panel, glass) };
  }

  private ifChanged<Value>(key: keyof Frame, value: Value): Value | undefined {
    const json = JSON.stringify(value);
    if (json === this.sent.get(key)) return undefined;
    this.sent.set(key, json);
    return value;
  }
}

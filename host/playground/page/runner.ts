/** Runs a program in a worker, and shows what it does. */
import { type BoardPin, boardPin, boards } from "../../../boards";
import { moduleNamed } from "../../common/wiring";
import type { InputEvent } from "../../sim/inputs";
import { type Control, findClashes, findControls, pinsOf } from "../program/controls";
import { type Desk, planDesk, withConnection } from "../program/displays";
import { type Outline, outlineOf } from "../program/outline";
import type { Connection, ConsoleEntry, Frame, FromWorker, Source } from "../worker/messages";
import { ControlsView } from "./controls-view";
import { byId, setText } from "./dom";
import { type Checks, showChecks } from "./findings-view";
import { GlassView } from "./glass-view";
import { endWorker, startWorker } from "./worker-client";

const SLIDER_START = 0.5;
const SILENT_MS = 3000;
const SPEED_WINDOW_MS = 1000;
/** A lower share of the real clock's speed is shown. */
const FULL_SPEED = 0.9;
const NO_DESK: Desk = { entries: [], wirings: [], board: boards[0], unknown: [] };

export interface RunnerEvents {
  print(entries: readonly ConsoleEntry[]): void;
  /** The program with this text has connected a display that its text did not tell of. */
  rewired(desk: Desk, text: string): void;
}

/** What is running. */
interface Run {
  readonly outline?: Outline;
  readonly recording: readonly InputEvent[];
  desk: Desk;
  checks: Checks;
}

export class Runner {
  private worker?: Worker;
  private readonly glass = new GlassView();
  private readonly controls = new ControlsView((input) => this.worker?.postMessage(input));
  private watchdog?: number;
  private window = { realMs: 0, timeMs: 0 };
  private speed = 1;
  private run: Run = { recording: [], desk: NO_DESK, checks: {} };

  constructor(private readonly events: RunnerEvents) {}

  start(source: Source, recording: readonly InputEvent[]): void {
    this.stop();
    const outline = outlineOf(source.program.text, source.files);
    const desk = outline ? planDesk(outline) : NO_DESK;
    this.run = { outline, recording, desk, checks: {} };
    const { controls, levels } = this.showDesk();
    const setup = {
      panels: desk.entries,
      board: desk.board.name,
      late: desk.unknown.map(({ module }) => module.name),
      recording: recording.filter(({ pin }) => controls.flatMap(pinsOf).includes(boardPin(pin))),
      levels: [...levels],
    };
    this.worker = startWorker({ type: "run", source, setup }, (message) => this.receive(message));
    setText(byId("clock"), "");
    this.setState("Starting");
  }

  /** Stops, and leaves nothing of the last program on the page. */
  clear(): void {
    this.stop();
    this.glass.setModules([], "Press Run to start this program.");
    this.controls.show([], new Map());
    showChecks({});
    setText(byId("clock"), "");
  }

  stop(): void {
    if (this.worker) endWorker(this.worker);
    this.worker = undefined;
    clearTimeout(this.watchdog);
    this.setState("Stopped");
  }

  private showDesk(): { controls: Control[]; levels: Map<BoardPin, number> } {
    const { outline, recording, desk } = this.run;
    const controls = outline ? findControls(outline, desk.board, desk.wirings, recording) : [];
    const startOf = (pin: BoardPin): number =>
      Number(recording.find((event) => boardPin(event.pin) === pin)?.value ?? SLIDER_START);
    const levels = new Map(controls.filter(({ kind }) => kind === "slider").map(({ pin }) => [pin, startOf(pin)]));
    const whyNone = desk.unknown.length ? "No display is connected yet." : "This program requires no display module.";
    const modules = desk.wirings.map(({ module }) => module);
    if (outline) this.glass.setModules(modules, whyNone);
    this.controls.show(controls, levels);
    this.check({ clashes: outline && findClashes(outline, desk.wirings) });
    return { controls, levels };
  }

  private check(news: Checks): void {
    this.run.checks = { ...this.run.checks, ...news };
    showChecks(this.run.checks);
  }

  private rewire(connections: readonly Connection[]): void {
    const { run } = this;
    for (const each of connections) run.desk = withConnection(run.desk, moduleNamed(each.module), each);
    this.showDesk();
    this.events.rewired(run.desk, run.outline?.text ?? "");
  }

  private receive(message: FromWorker): void {
    clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(() => this.setState("Not answering", "doubtful"), SILENT_MS);
    if (message.type === "frame") return this.show(message);
    this.events.print(message.type === "failed" ? [message.error] : message.warnings);
    this.window = { realMs: performance.now(), timeMs: 0 };
    this.speed = 1;
    if (message.type !== "failed") return;
    this.stop();
    this.setState("Stopped by an error", "bad");
  }

  private show({ timeMs, idle, threw, connections, pictures, entries, findings, played }: Frame): void {
    if (connections.length) this.rewire(connections);
    this.glass.show(pictures);
    this.controls.follow(played);
    this.events.print(entries);
    if (findings) this.check({ findings });
    if (threw && !this.run.checks.threw) this.check({ threw });
    const realMs = performance.now();
    if (realMs - this.window.realMs > SPEED_WINDOW_MS) {
      this.speed = (timeMs - this.window.timeMs) / (realMs - this.window.realMs);
      this.window = { realMs, timeMs };
    }
    const slow = this.speed < FULL_SPEED ? ` at ${Math.max(1, Math.round(this.speed * 100))}% speed` : "";
    setText(byId("clock"), `${(timeMs / 1000).toFixed(1)} s${slow}`);
    if (threw) this.setState(idle ? "Ended by an error" : "Running after an error", "bad");
    else this.setState(idle ? "Idle" : "Running");
  }

  private setState(state: string, tone = ""): void {
    byId("state").className = `badge ${tone}`;
    setText(byId("state"), state);
    byId("stop").ariaDisabled = String(!this.worker);
    byId("glass").classList.toggle("stopped", !this.worker);
    byId<HTMLFieldSetElement>("controls").disabled = !this.worker;
  }
}

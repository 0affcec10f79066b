/** Runs a program in a worker, and shows what it does. */
import { boardPin, boards } from "../../../boards";
import type { InputEvent } from "../../sim/inputs";
import { findControls } from "../program/controls";
import { type Desk, planDesk } from "../program/displays";
import { outlineOf } from "../program/outline";
import type { ConsoleEntry, Frame, FromWorker, Source } from "../worker/messages";
import { ControlsView } from "./controls-view";
import { byId, setText } from "./dom";
import { showFindings } from "./findings-view";
import { GlassView } from "./glass-view";
import { endWorker, startWorker } from "./worker-client";

const SLIDER_START = 0.5;
const SILENT_MS = 3000;
const SPEED_WINDOW_MS = 1000;
/** A lower share of the real clock's speed is shown. */
const FULL_SPEED = 0.9;
const NO_DESK: Desk = { entries: [], wirings: [], notes: [] };

export class Runner {
  private worker?: Worker;
  private readonly glass = new GlassView();
  private readonly controls = new ControlsView((input) => this.worker?.postMessage(input));
  private watchdog?: number;
  private window = { realMs: 0, timeMs: 0 };
  private speed = 1;

  constructor(private readonly print: (entries: readonly ConsoleEntry[]) => void) {}

  start(source: Source, recording: readonly InputEvent[]): void {
    this.stop();
    const outline = outlineOf(source.program.text, source.files);
    const { entries, wirings, notes } = outline ? planDesk(outline) : NO_DESK;
    const controls = outline ? findControls(outline, wirings[0]?.board ?? boards[0], wirings, recording) : [];
    const played = recording.filter(({ pin }) => controls.some((control) => control.pin === boardPin(pin)));
    const startOf = (pin: InputEvent["pin"]): number =>
      Number(played.find((event) => boardPin(event.pin) === pin)?.value ?? SLIDER_START);
    const levels = new Map(controls.filter(({ kind }) => kind === "slider").map(({ pin }) => [pin, startOf(pin)]));
    if (outline) this.glass.setModules(wirings.map(({ module }) => module));
    this.controls.show(controls, levels);
    showFindings();
    this.print(notes.map((text) => ({ kind: "note", text })));
    this.worker = startWorker(
      { type: "run", source, setup: { panels: entries, recording: played, levels: [...levels] } },
      (message) => this.receive(message),
    );
    setText(byId("clock"), "");
    this.setState("Starting");
  }

  stop(): void {
    if (this.worker) endWorker(this.worker);
    this.worker = undefined;
    clearTimeout(this.watchdog);
    this.setState("Stopped");
  }

  private receive(message: FromWorker): void {
    clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(() => this.setState("Not answering"), SILENT_MS);
    if (message.type === "frame") return this.show(message);
    this.print(message.type === "failed" ? [message.error] : message.warnings);
    this.window = { realMs: performance.now(), timeMs: 0 };
    this.speed = 1;
    if (message.type === "failed") this.stop();
  }

  private show({ timeMs, idle, pictures, entries, findings, played }: Frame): void {
    this.glass.show(pictures);
    this.controls.follow(played);
    this.print(entries);
    if (findings) showFindings(findings);
    const realMs = performance.now();
    if (realMs - this.window.realMs > SPEED_WINDOW_MS) {
      this.speed = (timeMs - this.window.timeMs) / (realMs - this.window.realMs);
      this.window = { realMs, timeMs };
    }
    const slow = this.speed < FULL_SPEED ? ` at ${Math.max(1, Math.round(this.speed * 100))}% speed` : "";
    setText(byId("clock"), `${(timeMs / 1000).toFixed(1)} s${slow}`);
    this.setState(idle ? "Idle" : "Running");
  }

  private setState(state: string): void {
    setText(byId("state"), state);
    byId("stop").ariaDisabled = String(!this.worker);
    byId("glass").classList.toggle("stopped", !this.worker);
    byId<HTMLFieldSetElement>("controls").disabled = !this.worker;
  }
}

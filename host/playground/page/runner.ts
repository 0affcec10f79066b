/** Runs a program in a worker, and shows what it does. */
import type {
  Activity,
  ConsoleEntry,
  Hardware,
  Failure,
  Frame,
  FromWorker,
  Setup,
  Source,
  Stored,
} from "../worker/messages";
import { ControlsView } from "./controls-view";
import { byId, setText } from "./dom";
import { type Checks, showChecks } from "./findings-view";
import { GlassView } from "./glass-view";
import { wiringsOf } from "./wiring-view";
import { endWorker, startWorker } from "./worker-client";

const SILENT_MS = 3000;
const SPEED_WINDOW_MS = 1000;
/** A lower share of the real clock's speed is shown. */
const FULL_SPEED = 0.9;
const ACTIVITY_TITLES: Readonly<Record<Activity, string>> = {
  idle: "Idle",
  running: "Running",
  delaying: "In a delay",
  polling: "Polling in a loop",
  hung: "Hung",
};
const FAILURE_TITLES: Readonly<Record<Failure, string>> = { error: "an error", rejection: "a rejected promise" };

export interface RunnerEvents {
  print(entries: readonly ConsoleEntry[]): void;
  /** The program has started, or has connected a display or read a new pin. */
  wired(hardware: Hardware): void;
  stored(stored: Stored): void;
}

export class Runner {
  private worker?: Worker;
  private readonly glass = new GlassView();
  private readonly controls = new ControlsView((input) => this.worker?.postMessage(input));
  private watchdog?: number;
  private window = { realMs: 0, timeMs: 0 };
  private speed = 1;
  private checks: Checks = {};

  constructor(private readonly events: RunnerEvents) {}

  start(source: Source, setup: Setup): void {
    this.clear("");
    this.worker = startWorker({ type: "run", source, setup }, (message) => this.receive(message));
    this.setState("Starting");
  }

  /** Stops, and leaves nothing of the last program on the page. */
  clear(whyNoGlass = "Press Run to start this program."): void {
    this.stop();
    this.glass.setModules([], whyNoGlass);
    this.controls.show([]);
    showChecks((this.checks = {}));
    setText(byId("clock"), "");
  }

  stop(): void {
    if (this.worker) endWorker(this.worker);
    this.worker = undefined;
    clearTimeout(this.watchdog);
    this.setState("Stopped");
  }

  private showHardware(hardware: Hardware): void {
    this.glass.setModules(
      wiringsOf(hardware).map(({ module }) => module),
      "The program has connected no display.",
    );
    this.controls.show(hardware.controls);
    this.check({ clashes: hardware.clashes });
    this.events.wired(hardware);
  }

  private check(news: Checks): void {
    showChecks((this.checks = { ...this.checks, ...news }));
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

  private show({ timeMs, activity, failure, hardware, pictures, entries, findings, levels, stored }: Frame): void {
    const isHung = activity === "hung";
    const worst = isHung ? "hang" : failure;
    if (levels) this.controls.setLevels(levels);
    if (hardware) this.showHardware(hardware);
    if (stored) this.events.stored(stored);
    if (findings) this.check({ findings });
    if (worst !== this.checks.failure) this.check({ failure: worst });
    this.glass.show(pictures);
    this.events.print(entries);
    this.showClock(timeMs);
    if (!failure || isHung) this.setState(ACTIVITY_TITLES[activity], isHung ? "bad" : "");
    else this.setState(`${activity === "idle" ? "Ended by" : "Running after"} ${FAILURE_TITLES[failure]}`, "bad");
  }

  private showClock(timeMs: number): void {
    const realMs = performance.now();
    if (realMs - this.window.realMs > SPEED_WINDOW_MS) {
      this.speed = (timeMs - this.window.timeMs) / (realMs - this.window.realMs);
      this.window = { realMs, timeMs };
    }
    const slow = this.speed < FULL_SPEED ? ` at ${Math.max(1, Math.round(this.speed * 100))}% speed` : "";
    setText(byId("clock"), `${(timeMs / 1000).toFixed(1)} s${slow}`);
  }

  private setState(state: string, tone = ""): void {
    byId("state").className = `badge ${tone}`;
    setText(byId("state"), state);
    byId("stop").ariaDisabled = String(!this.worker);
    byId("glass").classList.toggle("stopped", !this.worker);
    byId<HTMLFieldSetElement>("controls").disabled = !this.worker;
  }
}

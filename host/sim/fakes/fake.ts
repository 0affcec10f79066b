import type { Runtime } from "../../../boards";
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { OUT_OF_MEMORY } from "../../common/failures";
import { Blocks } from "../blocks";
import { NS_PER_MS } from "../board/clock";
import type { Desk } from "../board/desk";
import type { HeapUse } from "../firmware/heaps";
import { type Machine, type Observer, ProgramError, stillRunning } from "../machine";
import { Hardware } from "./hardware";
import type { Steps, Value } from "./js/code";
import { type Dialect, Halt, Realm, type Timekeeper } from "./js/realm";
import { runScript } from "./js/script";
import { adaptStandard, standardGlobals } from "./js/standard";

/** How far code that cannot be paused, such as a getter, may run past the end of a run before it is given up. */
const GRACE_NS = 1000 * NS_PER_MS;
const GRACE_STEP_NS = NS_PER_MS;
/** Calls and turns of loops between two looks at the heap: for an estimate at least, and otherwise. */
const HEAP_STEPS = { estimating: 200, guarding: 50_000 };
/** A wait has many steps and few calls, so an estimate also follows after at least so many calls. */
const ESTIMATE_CALLS = 30;
/** The share of all steps or calls so far that may pass between two estimates. */
const ESTIMATE_SPACING = 0.1;
/** The quick count is rough, so a program fails only once its values alone would fill the heap so many times. */
export const SURELY_FULL = 3;

/** A runtime without its firmware: an interpreter, an event loop and the built-ins, on the emulated chip's peripherals. */
export abstract class Fake implements Machine, Timekeeper {
  readonly realm: Realm;
  readonly blocks: Blocks;
  hardware!: Hardware;
  /** The board's time at which the current run ends. */
  endNs = 0;
  /** Up to this time on the board, something is queued that no callback waits for. */
  busyUntilNs = 0;
  /** The callback that is running, or paused. */
  private task?: Steps;
  /** The interrupt handler that is running, while `task` waits. */
  private handler?: Steps;
  private interrupts: (() => Steps)[] = [];
  private givenUp = false;
  private seed = 0;
  private steps = 0;
  private nextHeapStep = 0;
  private nextHeapCall = Infinity;
  private isFull = false;

  constructor(
    readonly runtime: Runtime,
    readonly desk: Desk,
    readonly observer: Observer,
    dialect: Dialect,
  ) {
    this.realm = new Realm(dialect, this);
    this.blocks = new Blocks(desk.clock);
    adaptStandard(
      this.realm,
      runtime,
      () => desk.clock.nanos / NS_PER_MS,
      () => this.random(),
    );
  }

  abstract get pendingTimers(): number;
  /** What the program has stored in flash, by name: one map for each place where the runtime stores. */
  abstract get stored(): readonly Map<string, unknown>[];
  abstract install(code: string, toRam: boolean): void;
  /** Sets up the globals, and gives the work of starting the saved program. */
  protected abstract start(): Steps;
  /** The same, on a chip that has not been reset. */
  protected abstract reload(): Steps;
  /** The next callback that is due, or else the board's time at which one may be. */
  protected abstract poll(): Steps | number;
  /** What the firmware's heap would hold now. */
  protected abstract estimateHeap(): HeapUse;
  protected abstract heapIsSurelyFull(): boolean;

  boot(): void {
    this.hardware = new Hardware(this);
    this.givenUp = this.isFull = false;
    this.seed = this.busyUntilNs = 0;
    this.dropInterrupts();
    this.task = this.start();
    this.desk.clock.release();
    this.blocks.reset();
  }

  softReset(): void {
    this.givenUp = this.isFull = false;
    this.dropInterrupts();
    this.task = this.reload();
  }

  get inInterrupt(): boolean {
    return this.handler !== undefined;
  }

  /** Runs a handler in the middle of the running code, or after the handler that is running. */
  interrupt(handler: () => Steps): void {
    this.interrupts.push(handler);
  }

  runUntil(timeNs: number, linger: boolean): boolean {
    const { steps } = this;
    const isIdle = this.runTasks(timeNs, linger);
    if (this.steps > steps || !steps) this.observer.estimated?.(this.estimateHeap());
    return isIdle;
  }

  private runTasks(timeNs: number, linger: boolean): boolean {
    const { clock } = this.desk;
    for (;;) {
      if (!this.finishTask(timeNs)) return this.isFull && !linger;
      const job = this.realm.jobs.shift();
      const next = job ? job() : this.poll();
      if (typeof next !== "number") this.task = next;
      else if (next === Infinity && !linger && !this.hardware.chip.busy && clock.nanos >= this.busyUntilNs) return true;
      else if (clock.nanos >= this.endNs) return false;
      else clock.advanceTo(Math.min(next, this.endNs, clock.next));
    }
  }

  evaluate(code: string, deadlineNs: number): unknown {
    const unfinished = (): ProgramError => (this.isFull ? new ProgramError(OUT_OF_MEMORY, [], false) : stillRunning());
    if (!this.finishTask(deadlineNs)) throw unfinished();
    let json = "";
    let failure: ProgramError | undefined;
    const evaluation = function* (this: Fake): Steps<void> {
      try {
        json = this.toJson({ value: yield* runScript(this.realm, this.runtime, this.sourceText(code), "eval") });
      } catch (error) {
        if (error instanceof Halt) throw error;
        failure = this.programError(error);
      }
    };
    this.task = evaluation.call(this);
    if (!this.finishTask(deadlineNs)) throw unfinished();
    if (failure) throw failure;
    return (JSON.parse(json) as { value?: unknown }).value;
  }

  spend(ns: number): boolean {
    const { clock } = this.desk;
    if (++this.steps >= this.nextHeapStep || this.realm.callCount >= this.nextHeapCall) this.watchHeap();
    clock.advanceTo(clock.nanos + ns);
    return clock.nanos >= this.endNs || this.interruptDue;
  }

  overrun<Result>(steps: Steps<Result>): Result {
    const { endNs } = this;
    try {
      for (;;) {
        const step = steps.next();
        if (step.done) return step.value;
        if (this.desk.clock.nanos > endNs + GRACE_NS) throw new Halt();
        this.endNs = this.desk.clock.nanos + GRACE_STEP_NS;
        if (this.interruptDue) this.stepHandler(true);
      }
    } finally {
      this.endNs = endNs;
    }
  }

  /** Waits for a duration, or less if `done` holds earlier. Returns `done`. */
  *wait(durationNs: number, done: () => boolean = () => false): Steps<boolean> {
    const { clock } = this.desk;
    for (const until = clock.nanos + durationNs; !done();) {
      if (!(clock.nanos < until)) return false;
      if (clock.nanos >= this.endNs || this.interruptDue) yield;
      else clock.advanceTo(Math.min(until, this.endNs, clock.next));
    }
    return true;
  }

  /** Reports what `steps` throw as uncaught, and then returns false. */
  *guard(steps: Steps): Steps<boolean> {
    try {
      yield* steps;
      return true;
    } catch (error) {
      if (error instanceof Halt) throw error;
      this.observer.estimated?.(this.estimateHeap());
      this.observer.uncaught(this.programError(error));
      return false;
    }
  }

  /** Stands for a built-in that the real runtime has and the fake does not. Any use of it throws. */
  lacking(name: string): Value {
    function fail(): never {
      throw error();
    }
    const error = (): Error =>
      new Error(`the simulator's fake ${RUNTIME_TITLES[this.runtime]} lacks ${name}; run the program on firmware`);
    return new Proxy(fail, { get: (target, key) => (typeof key === "symbol" ? Reflect.get(target, key) : fail()) });
  }

  /** Stand-ins for the members of `owner` that a list of names gives. */
  lackingMembers(owner: string, names: string): Record<string, Value> {
    return Object.fromEntries(
      names.split(/\s+/).map((name) => [name, this.lacking(owner ? `${owner}.${name}` : name)]),
    );
  }

  setSeed(seed: number): void {
    this.seed = seed >>> 0;
  }

  protected standardGlobals(): Record<string, Value> {
    return standardGlobals(this.realm, this.runtime, (reason) => this.observer.uncaught(this.rejection(reason)));
  }

  /** Source text as the runtime reads it. */
  protected sourceText(code: string): string {
    return code;
  }

  protected toJson(value: Value): string {
    return JSON.stringify(value, (_key, item) => (ArrayBuffer.isView(item) ? Array.from(item as Value) : item));
  }

  protected describe(error: Value): string {
    return String(error);
  }

  /** Ends the running task by resetting the board. */
  protected *reboot(): Steps<void> {
    this.desk.holdReset();
    this.boot();
    yield;
  }

  private get interruptDue(): boolean {
    return this.interrupts.length > 0 && !this.handler;
  }

  private dropInterrupts(): void {
    this.handler = undefined;
    this.interrupts = [];
  }

  /** Runs the handler, or the next one, until it pauses or ends. */
  private stepHandler(toItsEnd: boolean): void {
    const handler = (this.handler ??= this.interrupts.shift()!());
    if (toItsEnd) this.overrun(handler);
    if (toItsEnd || handler.next().done) this.handler = undefined;
  }

  /** Kaluma halts with a full heap, and Espruino can do next to nothing. */
  private watchHeap(): void {
    const { observer, steps } = this;
    const spacing = observer.estimated ? Math.max(HEAP_STEPS.estimating, steps * ESTIMATE_SPACING) : Infinity;
    this.nextHeapStep = steps + Math.min(spacing, HEAP_STEPS.guarding);
    const { callCount } = this.realm;
    if (observer.estimated) this.nextHeapCall = callCount + Math.max(ESTIMATE_CALLS, callCount * ESTIMATE_SPACING);
    observer.estimated?.(this.estimateHeap());
    if (!this.heapIsSurelyFull()) return;
    this.isFull = true;
    observer.uncaught(new ProgramError(OUT_OF_MEMORY, [], false));
    throw new Halt();
  }

  private programError(error: Value): ProgramError {
    return new ProgramError(this.describe(error), this.realm.takeLines(error));
  }

  private rejection(reason: Value): ProgramError {
    const origin = this.realm.errorOrigins.get(reason);
    const lines = [...(origin ? [origin] : []), ...this.realm.takeLines(reason).filter((line) => line !== origin)];
    return Object.assign(new ProgramError(this.describe(reason), lines), { rejected: true });
  }

  private random(): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return this.seed / 2 ** 32;
  }

  /** Returns false if the time runs out first. */
  private finishTask(timeNs: number): boolean {
    const { clock } = this.desk;
    this.endNs = clock.boardTime(timeNs);
    try {
      while ((this.task || this.handler || this.interruptDue) && clock.nanos < this.endNs) {
        const { task } = this;
        this.blocks.begin();
        if (this.handler || this.interruptDue) this.stepHandler(false);
        // A task that resets the board has put the start-up in its own place.
        else if (task!.next().done && task === this.task) this.task = undefined;
        this.endNs = clock.boardTime(timeNs);
      }
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      this.givenUp = true;
      this.task = undefined;
      this.dropInterrupts();
    }
    if (this.givenUp && Number.isFinite(this.endNs)) clock.advanceTo(this.endNs);
    const finished = !this.task && !this.handler && !this.givenUp;
    if (finished || this.isFull) this.blocks.end();
    return finished;
  }
}

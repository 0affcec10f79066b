/** Kaluma's timers, watches and interrupts. */
import { NS_PER_MS } from "../../board/clock";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";

export const Trigger = { LOW_LEVEL: 1, HIGH_LEVEL: 2, FALLING: 4, RISING: 8, CHANGE: 12 } as const;

/** The console and the job runner have the first two. */
const FIRST_ID = 2;
const TURN_NS = 1000;

interface Timer {
  readonly callback: Value;
  readonly intervalMs?: number;
  dueMs: number;
}

interface Watch {
  readonly callback: Value;
  readonly pin: number;
  readonly trigger: number;
  readonly debounceMs: number;
  level: number;
  reading: number;
  changedMs?: number;
}

export class EventLoop {
  readonly timers = new Map<number, Timer>();
  readonly watches = new Map<number, Watch>();
  readonly interrupts = new Map<number, { callback: Value; trigger: number }>();
  interruptsEnabled = true;
  /** Timers count from the start of the loop's turn, however long its callbacks have taken since. */
  private turnMs = 0;
  private nextId = FIRST_ID;
  /** The edges whose callbacks have yet to start. The chip has one flag for each. */
  private readonly raised = new Set<string>();

  constructor(private readonly fake: Fake) {}

  get nowMs(): number {
    return Math.floor(this.fake.desk.clock.nanos / NS_PER_MS);
  }

  addTimer(callback: Value, delayMs: number, repeats: boolean): number {
    this.timers.set(this.nextId, { callback, dueMs: this.turnMs + delayMs, intervalMs: repeats ? delayMs : undefined });
    return this.nextId++;
  }

  addWatch(callback: Value, pin: number, trigger: number, debounceMs: number): number {
    const level = this.fake.hardware.read(pin);
    this.watches.set(this.nextId, { callback, pin, trigger, debounceMs, level, reading: level });
    return this.nextId++;
  }

  /** An interrupt's callback runs at once, in the middle of any other code. */
  edge(pin: number, high: boolean): void {
    const handler = this.interrupts.get(pin);
    const trigger = high ? Trigger.RISING : Trigger.FALLING;
    const flag = `${pin} ${trigger}`;
    if (!handler || !this.interruptsEnabled || !(handler.trigger & trigger) || this.raised.has(flag)) return;
    this.raised.add(flag);
    this.fake.interrupt(() => {
      this.raised.delete(flag);
      return this.call(handler.callback, pin, trigger);
    });
  }

  poll(): Steps | number {
    this.turnMs = this.nowMs;
    const wakeMs = Math.min(
      ...[...this.timers.values()].map(({ dueMs }) => dueMs + 1),
      ...[...this.watches.values()].map((watch) => this.watchDueMs(watch)),
    );
    return wakeMs > this.turnMs ? wakeMs * NS_PER_MS : this.turn();
  }

  private watchDueMs({ pin, trigger, reading, changedMs, debounceMs }: Watch): number {
    const level = this.fake.hardware.read(pin);
    if (level !== reading || trigger === (level ? Trigger.HIGH_LEVEL : Trigger.LOW_LEVEL)) return 0;
    return changedMs === undefined ? Infinity : changedMs + debounceMs;
  }

  private call(callback: Value, ...args: Value[]): Steps<boolean> {
    return this.fake.guard(this.fake.realm.call(callback, undefined, args));
  }

  /** A callback that throws is not called again. */
  private *turn(): Steps<void> {
    for (const [id, timer] of this.timers) {
      if (timer.dueMs >= this.turnMs) continue;
      timer.dueMs += timer.intervalMs ?? Infinity;
      if (!(yield* this.call(timer.callback)) || timer.intervalMs === undefined) this.timers.delete(id);
    }
    for (const [id, watch] of this.watches) {
      if (this.fires(watch) && !(yield* this.call(watch.callback, watch.pin))) this.watches.delete(id);
    }
    if (this.fake.spend(TURN_NS)) yield;
  }

  private fires(watch: Watch): boolean {
    const level = this.fake.hardware.read(watch.pin);
    if (level !== watch.reading) watch.changedMs = this.nowMs;
    watch.reading = level;
    if (watch.trigger === (level ? Trigger.HIGH_LEVEL : Trigger.LOW_LEVEL)) return true;
    if (watch.changedMs === undefined || this.nowMs - watch.changedMs < watch.debounceMs) return false;
    const changed = level !== watch.level;
    watch.level = level;
    watch.changedMs = undefined;
    return changed && Boolean(watch.trigger & (level ? Trigger.RISING : Trigger.FALLING));
  }
}

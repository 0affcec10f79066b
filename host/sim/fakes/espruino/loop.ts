/** Espruino's timers and watches. They are plain data under `global["\xff"]`, so that `save()` keeps them. */
import { NS_PER_MS, NS_PER_SECOND } from "../../board/clock";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { runScript } from "../js/script";
import type { Pins } from "./pins";
import { isPlain, isString, toInteger } from "./values";

export const HIDDEN = "\xff";

const SHORTEST_MS = 0.1;
const BUTTON_DEBOUNCE_MS = 25;
const EDGES: Readonly<Record<string, number>> = { rising: 1, falling: -1, both: 0 };

interface Timer {
  readonly callback: Value;
  readonly args: Value[];
  dueNs: number;
  intervalNs?: number;
}

interface Edge {
  readonly high: boolean;
  readonly timeNs: number;
  /** The level of the watch's data pin at that time. */
  readonly data?: boolean;
}

interface Watch {
  readonly callback: Value;
  readonly pad: number;
  readonly dataPad?: number;
  readonly repeats: boolean;
  readonly edge: number;
  readonly debounceNs: number;
  high: boolean;
  lastTime?: number;
  /** Not yet delivered. With a debounce time, only the last is kept. */
  edges: Edge[];
}

/** Both are sparse arrays, by id. */
export interface Schedule {
  readonly timers: (Timer | undefined)[];
  readonly watches: (Watch | undefined)[];
}

function entries<Item>(list: (Item | undefined)[]): [number, Item][] {
  return Object.entries(list).map(([id, item]) => [Number(id), item as Item]);
}

/** The id after the highest in use, so an id comes back once its timer has ended. */
function add<Item>(list: Item[], item: Item): number {
  const id = Number(Object.keys(list).at(-1) ?? 0) + 1;
  list[id] = item;
  return id;
}

function checkCallback(callback: Value): Value {
  if (typeof callback !== "function" && !isString(callback)) throw new Error("Function or String not supplied!");
  return callback;
}

function durationNs(ms: Value): number {
  return Math.round((Number(ms) >= SHORTEST_MS ? Number(ms) : SHORTEST_MS) * NS_PER_MS);
}

export class EventLoop {
  constructor(
    private readonly fake: Fake,
    private readonly pins: Pins,
  ) {}

  get schedule(): Schedule {
    return this.fake.realm.global[HIDDEN];
  }

  /** For a saved schedule, on a clock that has moved by `ns`. */
  shift(ns: number): void {
    for (const [, timer] of entries(this.schedule.timers)) timer.dueNs += ns;
    for (const [, watch] of entries(this.schedule.watches)) watch.edges = [];
  }

  edge(pad: number, high: boolean): void {
    if (!this.schedule.watches.length) return;
    for (const [, watch] of entries(this.schedule.watches).filter(([, each]) => each.pad === pad)) {
      if (watch.debounceNs) watch.edges = [];
      const data = watch.dataPad === undefined ? undefined : Boolean(this.pins.read(watch.dataPad));
      watch.edges.push({ high, data, timeNs: this.fake.desk.clock.nanos });
    }
  }

  poll(): Steps | number {
    const { timers, watches } = this.schedule;
    const work: [dueNs: number, run: () => Steps][] = [
      ...entries(watches).map(([id, watch]): (typeof work)[0] => [
        (watch.edges[0]?.timeNs ?? Infinity) + watch.debounceNs,
        () => this.deliver(id, watch),
      ]),
      ...entries(timers).map(([id, timer]): (typeof work)[0] => [timer.dueNs, () => this.fire(id, timer)]),
    ];
    const [dueNs, run] = work.reduce(
      (first, other) => (other[0] < first[0] ? other : first),
      [Infinity, function* () {}],
    );
    return dueNs <= this.fake.desk.clock.nanos ? run() : dueNs;
  }

  globals(): Record<string, Value> {
    const { clock } = this.fake.desk;
    const setTimer =
      (repeats: boolean) =>
      (callback: Value, ms: Value, ...args: Value[]) =>
        add(this.schedule.timers, {
          callback: checkCallback(callback),
          args,
          dueNs: clock.nanos + durationNs(ms),
          intervalNs: repeats ? durationNs(ms) : undefined,
        });
    const clearer =
      (list: keyof Schedule, name: string) =>
      (...args: Value[]): void => {
        const items = this.schedule[list];
        if (!args.length) items.length = 0;
        else if (args[0] === undefined)
          throw new Error(`clear${name}(undefined) not allowed. Use clear${name}() instead`);
        else if (list === "watches" && !items[args[0]]) throw new Error(`Unknown Watch ${args[0]}`);
        else if (Number.isInteger(args[0])) delete items[args[0]];
      };
    return {
      setTimeout: setTimer(false),
      setInterval: setTimer(true),
      clearTimeout: clearer("timers", "Timeout"),
      clearInterval: clearer("timers", "Interval"),
      clearWatch: clearer("watches", "Watch"),
      setWatch: (callback: Value, pin: Value, options: Value) =>
        this.addWatch(callback, pin, isPlain(options) ? options : { repeat: options }),
      changeInterval: (id: Value, ms: Value) => {
        const timer = this.schedule.timers[id];
        if (!timer) throw new Error("Unknown Interval");
        Object.assign(timer, { intervalNs: durationNs(ms), dueNs: clock.nanos + durationNs(ms) });
      },
    };
  }

  private addWatch(callback: Value, pin: Value, options: Value): number {
    const pad = this.pins.pad(pin);
    const isButton = this.fake.realm.global.BTN1?.pad === pad;
    const { repeat, edge = isButton ? "rising" : "both", debounce = isButton ? BUTTON_DEBOUNCE_MS : 0 } = options;
    const direction = typeof edge === "number" ? Math.sign(toInteger(edge)) : EDGES[edge];
    if (typeof direction !== "number")
      throw new TypeError("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
    const debounceNs = debounce > 0 ? debounce * NS_PER_MS : 0;
    const high = Boolean(this.pins.read(pad));
    return add(this.schedule.watches, {
      callback: checkCallback(callback),
      pad,
      dataPad: options.data === undefined ? undefined : this.pins.pad(options.data),
      repeats: Boolean(repeat),
      edge: direction,
      debounceNs,
      high,
      edges: [],
    });
  }

  private call(callback: Value, args: Value[]): Steps<boolean> {
    const {
      fake,
      fake: { realm },
    } = this;
    return fake.guard(
      isString(callback)
        ? runScript(realm, "espruino", String(callback), "eval")
        : realm.call(callback, undefined, args),
    );
  }

  /** An interval goes on after it has thrown. */
  private *fire(id: number, timer: Timer): Steps<void> {
    const { dueNs } = timer;
    yield* this.call(timer.callback, timer.args);
    if (timer.intervalNs === undefined && this.schedule.timers[id] === timer) delete this.schedule.timers[id];
    else if (timer.dueNs === dueNs) timer.dueNs += timer.intervalNs ?? 0;
  }

  private *deliver(id: number, watch: Watch): Steps<void> {
    const { high, timeNs, data } = watch.edges.shift() as Edge;
    if (watch.debounceNs && high === watch.high) return;
    const event = {
      state: high,
      lastTime: watch.lastTime,
      time: timeNs / NS_PER_SECOND,
      pin: this.pins.values[watch.pad],
      ...(data !== undefined && !watch.debounceNs && { data }),
    };
    Object.assign(watch, { high, lastTime: event.time });
    if (watch.edge === (high ? -1 : 1)) return;
    yield* this.call(watch.callback, [event]);
    if (!watch.repeats) delete this.schedule.watches[id];
  }
}

/** A GPIO number, or a name such as "B6" on boards that have no numbers. */
export type Pin = number | string;

/** Whoever last set up a pin or a bus unit. */
export interface Holder {
  held?: boolean;
}

/** What each runtime provides in `system.<runtime>.ts`. */
export interface System {
  boardId(): string;
  /** Tells the chips apart, as `processor` in boards/chips.ts does. */
  processor(): string | number;
  hasRadio(): boolean;
  /** Makes a pin an output at this level, without a glitch. */
  output(pin: Pin, level: number): void;
  /** Pulls an open-drain line low, or lets it rise. */
  openDrain(pin: Pin, level: number): void;
  /** What `for … in` can walk. */
  walkable<Value>(value: Value): Value;
  /** Microseconds. */
  now(): number;
  /** Blocks for at least this long. */
  pause(us: number): void;
  /** Calls `stop` before the runtime saves itself and `resume` once that state runs again. Gives a function that cancels this. */
  acrossSave(stop: () => void, resume: () => void): () => void;
  /** Takes over the machine code that was loaded since the last call. Gives a function that lets the runtime free it. */
  takePinned(): () => void;
}

/** What each runtime provides in `interrupts.<runtime>.ts`. */
export interface Interrupts {
  /** Gives a `send` that holds the buses while it runs, and waits for its turn if it interrupts another. They must not nest. */
  exclusive<Send extends (first: never, second: never) => void>(send: Send): Send;
  /** Gives a `work` that waits for the end of a transfer which it interrupts. */
  whenIdle(work: () => void): () => void;
}

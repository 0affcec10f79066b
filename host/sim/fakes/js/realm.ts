/** One program's world. Its objects are the host's own, and every property access passes through here. */
import type { Steps, Value } from "./code";
import { Scope } from "./scope";

const MAX_CALL_DEPTH = 400;
/** Far less than on the real interpreters, where a turn of a loop takes 5.6 µs or more and a call 21 µs or more. */
export const COST_NS = { turn: 1000, call: 1000, builtIn: 2000 } as const;

/** A function that the interpreter can step through. Its fields are the function's whole state. */
export interface Routine {
  run(self: Value, args: Value[], newTarget?: Value): Steps;
}

export interface Timekeeper {
  /** Lets time pass. Returns true if the time of the run is up. */
  spend(ns: number): boolean;
  /** Runs `steps` to their end, past the end of the run if need be. */
  overrun<Result>(steps: Steps<Result>): Result;
}

/** What the text of a call says. */
export interface CallSite {
  readonly name: string;
  /** In the loaded script. Code from `eval` has none. */
  readonly line?: number;
  /** For each argument that is a variable or a member, its name. */
  readonly argumentNames: readonly (string | undefined)[];
}

/** Hears of a call just before it is made. */
export type CallListener = (site: CallSite, fn: Value, self: Value, args: readonly Value[]) => void;

/** A value that is an object here but a string or a number to the program. */
export abstract class Boxed {
  abstract valueOf(): string | number;
}

/** A list whose items are not properties on the host. */
export abstract class Indexed {
  abstract put(index: number, value: Value): void;
}

/** Ends the program, whatever it catches. */
export class Halt extends Error {}

/** Where a runtime's language differs from the standard. */
export interface Dialect {
  /** Whether each turn of a `for (let ...)` loop has its own variable. */
  readonly bindsPerTurn: boolean;
  /** Whether `x += f()` reads `x` only after the call. */
  readonly readsTargetLate: boolean;
  /** Whether `super` is the parent of the instance's class, whichever class the method is in. */
  readonly superFromThis: boolean;
  undeclared(name: string): Error;
  noProperty(key: string, of: undefined | null): Error;
  notCallable(name: string): Error;
  /** A value as text. */
  text(value: Value): string;
  /** A property that the host's object does not have. */
  extra?(object: Value, key: Value): Value;
}

const routines = new WeakMap<object, Routine>();
const HostGenerator = Object.getPrototypeOf(function* () {}).constructor as GeneratorFunctionConstructor;

export function routineOf(fn: Value): Routine | undefined {
  return routines.get(fn);
}

export function isObject(value: Value): boolean {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function unbox(value: Value): Value {
  return value instanceof Boxed ? value.valueOf() : value;
}

export class Realm {
  global: Record<string, Value> = {};
  /** Globals from the host, which outlast each reset. */
  readonly exposed: Record<string, Value> = {};
  /** The scripts' own `let`, `const` and `class` names. */
  top = new Scope(this);
  /** Host functions that the program sees as another, or as undefined. */
  readonly swaps = new Map<Value, Value>();
  /** The host's objects, which the program must not change. What it sets on them goes to `patches`, by key. */
  readonly shared = new Set<Value>();
  patches = new Map<Value, Map<Value, Value>>();
  /** Each script that has run since the reset. */
  sources = new Set<string>();
  /** Promise reactions. */
  jobs: (() => Steps)[] = [];
  /** The value of the last expression statement outside all functions. */
  lastValue: Value;
  /** How many calls of the program's functions there have been. */
  callCount = 0;
  onCall?: CallListener;
  /** The line at which the program made each of its errors. */
  readonly errorOrigins = new WeakMap<Error, number>();
  private depth = 0;
  /** The scope of the call at each depth, and stale ones beyond. */
  private readonly calls: (Scope | undefined)[] = [];
  private thrown?: { error: Value; lines: number[] };

  constructor(
    readonly dialect: Dialect,
    readonly time: Timekeeper,
  ) {}

  reset(globals: Record<string, Value>): void {
    this.global = Object.assign(globals, this.exposed, { global: globals, globalThis: globals });
    this.top = new Scope(this);
    this.patches = new Map();
    this.sources = new Set();
    this.jobs = [];
    this.depth = 0;
  }

  /** The scopes of the functions that have been called and have not returned. */
  get runningScopes(): Scope[] {
    return this.calls.slice(0, this.depth + 1).filter((scope) => scope !== undefined);
  }

  /** The function that is being called has made its scope. */
  enter(scope: Scope): void {
    this.callCount++;
    if (this.depth) this.calls[this.depth] = scope;
  }

  get(object: Value, key: Value): Value {
    if (object === undefined || object === null) throw this.dialect.noProperty(String(key), object);
    const patched = this.patches.size ? this.patches.get(key) : undefined;
    for (let owner = patched && Object(object); owner; owner = Object.getPrototypeOf(owner)) {
      if (patched?.has(owner)) return patched.get(owner);
      if (Object.hasOwn(owner, key)) break;
    }
    const value = object[key];
    if (value === undefined) return this.dialect.extra?.(object, key);
    return typeof value === "function" && this.swaps.has(value) ? this.swaps.get(value) : value;
  }

  set(object: Value, key: Value, value: Value): Value {
    if (object === undefined || object === null) throw this.dialect.noProperty(String(key), object);
    if (typeof key !== "number" && this.shared.has(object))
      this.patches.set(key, (this.patches.get(key) ?? new Map()).set(object, value));
    else if (object instanceof Indexed && typeof key === "number") object.put(key, value);
    else if (isObject(object)) object[key] = value;
    return value;
  }

  /** The function that stands for a routine. Built-ins can call it too, but then it cannot be paused. */
  wrap(routine: Routine, name = "", length = 0): Value {
    const drive = (steps: Steps): Value => this.drive(steps);
    function wrapper(this: Value, ...args: Value[]): Value {
      return drive(routine.run(this, args, new.target));
    }
    Object.defineProperties(wrapper, { name: { value: name, writable: true }, length: { value: length } });
    routines.set(wrapper, routine);
    return wrapper;
  }

  /** Calls a function of the program, or a built-in. A built-in that takes time is a generator. */
  *call(fn: Value, self: Value, args: Value[], newTarget?: Value): Steps {
    const routine = routines.get(fn);
    if (this.time.spend(routine ? COST_NS.call : COST_NS.builtIn)) yield;
    if (!routine) {
      if (newTarget) return Reflect.construct(fn, args, newTarget);
      return fn instanceof HostGenerator ? yield* fn.apply(self, args) as Steps : Reflect.apply(fn, self, args);
    }
    if (this.depth >= MAX_CALL_DEPTH) throw new RangeError("too much recursion");
    this.calls[++this.depth] = undefined;
    try {
      return yield* routine.run(self, args, newTarget);
    } finally {
      this.depth--;
    }
  }

  drive<Result>(steps: Steps<Result>): Result {
    return this.time.overrun(steps);
  }

  /** Notes that an exception passes a line. */
  trace(error: Value, line: number): void {
    if (!this.thrown || this.thrown.error !== error) this.thrown = { error, lines: [] };
    if (this.thrown.lines.at(-1) !== line) this.thrown.lines.push(line);
  }

  /** The lines that an exception has passed, innermost first. */
  takeLines(error: Value): number[] {
    const { thrown } = this;
    this.thrown = undefined;
    return thrown && thrown.error === error ? thrown.lines : [];
  }
}

export class BoundRoutine implements Routine {
  constructor(
    readonly realm: Realm,
    readonly target: Value,
    readonly self: Value,
    readonly args: Value[],
  ) {}

  run(_self: Value, args: Value[], newTarget?: Value): Steps {
    return this.realm.call(this.target, this.self, [...this.args, ...args], newTarget && this.target);
  }
}

/** Unlike a closure, the result can be copied with its state. */
export function bind(realm: Realm, target: Value, self: Value, ...args: Value[]): Value {
  return realm.wrap(new BoundRoutine(realm, target, self, args));
}

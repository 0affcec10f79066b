/** The form that a program is compiled to: closures that can stop between any two steps, and go on later. */
import type { Scope } from "./scope";

/** Any value of the simulated program. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

/** The program's own `yield` or `await`. */
export class Suspension {
  constructor(readonly value: Value) {}
}

/** Work that takes simulated time. It yields nothing when the time of the run is up. */
export type Steps<Result = Value> = Generator<Suspension | undefined, Result, Value>;

/** Code without a call or a loop takes no time, and runs `now`, without the cost of a generator. */
export type Code =
  | { readonly now: (scope: Scope) => Value; readonly steps: undefined }
  | { readonly now: undefined; readonly steps: (scope: Scope) => Steps };

/** What the compiler knows of the place that it compiles. */
export interface Context {
  readonly source: string;
  readonly strict: boolean;
  /** Whether string literals are cut to bytes. */
  readonly bytes: boolean;
  /** Whether errors carry this script's line numbers. */
  readonly traced: boolean;
  /** Outside all functions, where the last expression gives the script's value. */
  readonly topLevel: boolean;
}

export function now(run: (scope: Scope) => Value): Code {
  return { now: run, steps: undefined };
}

export function later(run: (scope: Scope) => Steps): Code {
  return { now: undefined, steps: run };
}

export function constant(value: Value): Code {
  return now(() => value);
}

export const NOTHING = constant(undefined);

/** Runs code to its end, where it cannot be paused. */
export function finish(code: Code, scope: Scope): Value {
  return code.now ? code.now(scope) : scope.realm.drive(code.steps(scope));
}

export function map(part: Code, combine: (value: Value, scope: Scope) => Value): Code {
  const { now: run, steps } = part;
  if (run) return now((scope) => combine(run(scope), scope));
  return later(function* (scope) {
    return combine(yield* steps(scope), scope);
  });
}

export function pair(first: Code, second: Code, combine: (a: Value, b: Value, scope: Scope) => Value): Code {
  if (first.now && second.now) return now((scope) => combine(first.now(scope), second.now(scope), scope));
  return later(function* (scope) {
    const a = first.now ? first.now(scope) : yield* first.steps(scope);
    return combine(a, second.now ? second.now(scope) : yield* second.steps(scope), scope);
  });
}

/** An array of the parts' values. */
export function all(parts: readonly Code[]): Code {
  if (parts.every((part) => part.now)) return now((scope) => parts.map((part) => part.now?.(scope)));
  return later(function* (scope) {
    const values = [];
    for (const part of parts) values.push(part.now ? part.now(scope) : yield* part.steps(scope));
    return values;
  });
}

/** Goes on with the branch that `pick` chooses by the test's value. Without a branch, that value is the result. */
export function choose(test: Code, branches: readonly Code[], pick: (value: Value) => Code | undefined): Code {
  if (test.now && branches.every((branch) => branch.now)) {
    return now((scope) => {
      const value = test.now(scope);
      const branch = pick(value);
      return branch ? branch.now?.(scope) : value;
    });
  }
  return later(function* (scope) {
    const value = test.now ? test.now(scope) : yield* test.steps(scope);
    const branch = pick(value);
    if (!branch) return value;
    return branch.now ? branch.now(scope) : yield* branch.steps(scope);
  });
}

/** Runs `body` in the scope that `enter` makes. */
export function within(enter: (outer: Scope) => Scope, body: Code): Code {
  return body.now ? now((scope) => body.now(enter(scope))) : later((scope) => body.steps(enter(scope)));
}

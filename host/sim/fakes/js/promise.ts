/** Promises on the program's own job queue. The host's would settle only after a synchronous run has returned. */
import type { Steps, Value } from "./code";
import { bind, Halt, isObject, type Realm } from "./realm";

interface Reaction {
  readonly fulfilled: Value;
  readonly rejected: Value;
  readonly next: State;
}

/** Plain data, so that Espruino's `save()` can copy a pending promise. */
interface State {
  outcome?: "fulfilled" | "rejected";
  value?: Value;
  handled?: boolean;
  readonly reactions: Reaction[];
}

const STATE = "\xffstate";

export function createPromiseClass(realm: Realm, unhandled: (reason: Value) => void): Value {
  function* attempt(action: () => Steps, failed: (error: Value) => void): Steps<void> {
    try {
      yield* action();
    } catch (error) {
      if (error instanceof Halt) throw error;
      failed(error);
    }
  }

  function react(state: State, { next, ...handlers }: Reaction): void {
    const outcome = state.outcome ?? "fulfilled";
    realm.jobs.push(() =>
      attempt(
        function* () {
          if (typeof handlers[outcome] === "function")
            resolve(next, yield* realm.call(handlers[outcome], undefined, [state.value]));
          else settle(next, outcome, state.value);
        },
        (error) => settle(next, "rejected", error),
      ),
    );
  }

  function settle(state: State, outcome: State["outcome"], value: Value): void {
    Object.assign(state, { outcome, value });
    for (const reaction of state.reactions.splice(0)) react(state, reaction);
    if (outcome === "rejected")
      realm.jobs.push(() => realm.call(() => state.handled || unhandled(value), undefined, []));
  }

  function resolve(state: State, value: Value): void {
    if (isObject(value) && typeof value.then === "function") realm.jobs.push(() => start(state, value.then, value));
    else settle(state, "fulfilled", value);
  }

  function decide(once: { state?: State }, fulfils: boolean, value: Value): void {
    const { state } = once;
    once.state = undefined;
    if (state && fulfils) resolve(state, value);
    else if (state) settle(state, "rejected", value);
  }

  /** Hands the two settling functions to an executor or a `then`. */
  function start(state: State, executor: Value, self?: Value): Steps<void> {
    const once = { state };
    const settlers = [true, false].map((fulfils) => bind(realm, decide, undefined, once, fulfils));
    return attempt(
      () => realm.call(executor, self, settlers),
      (error) => decide(once, false, error),
    );
  }

  const Pledge = realm.wrap(
    {
      *run(_self, [executor], newTarget): Steps {
        if (!newTarget || typeof executor !== "function") throw new TypeError("use new Promise(function)");
        const promise = Object.defineProperty(Object.create(newTarget.prototype), STATE, { value: { reactions: [] } });
        yield* start(promise[STATE], executor);
        return promise;
      },
    },
    "Promise",
  );

  Object.assign(Pledge.prototype, {
    then(this: Value, fulfilled: Value, rejected: Value): Value {
      const state: State = this[STATE];
      const promise = new Pledge(() => {});
      const reaction = { fulfilled, rejected, next: promise[STATE] };
      state.handled = true;
      if (state.outcome) react(state, reaction);
      else state.reactions.push(reaction);
      return promise;
    },
    catch(this: Value, rejected: Value): Value {
      return this.then(undefined, rejected);
    },
    finally(this: Value, action: Value): Value {
      const after = (pass: (value: Value) => Value) =>
        function* (value: Value): Steps {
          return Pledge.resolve(yield* realm.call(action, undefined, [])).then(() => pass(value));
        };
      return this.then(
        after((value) => value),
        after(Pledge.reject),
      );
    },
  });

  return Object.assign(Pledge, {
    resolve: (value: Value) => (value instanceof Pledge ? value : new Pledge((fulfil: Value) => fulfil(value))),
    reject: (reason: Value) => new Pledge((_fulfil: Value, reject: Value) => reject(reason)),
    race: (items: Value[]) =>
      new Pledge((fulfil: Value, reject: Value) =>
        [...items].forEach((item) => Pledge.resolve(item).then(fulfil, reject)),
      ),
    all: (items: Value[]) =>
      new Pledge((fulfil: Value, reject: Value) => {
        const values = [...items];
        let waiting = values.length;
        if (!waiting) fulfil(values);
        values.forEach((item, index) =>
          Pledge.resolve(item).then((value: Value) => {
            values[index] = value;
            if (!--waiting) fulfil(values);
          }, reject),
        );
      }),
  });
}

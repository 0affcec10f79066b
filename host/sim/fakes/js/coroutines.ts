/** Generators and async functions. */
import type { Steps, Suspension, Value } from "./code";
import { Halt, type Realm } from "./realm";

type Resumption = "next" | "throw" | "return";

/** Runs a function's body to its next `yield` or `await`, and passes on the pauses of the run. */
function* resume(body: Steps, how: Resumption, value: Value): Steps<IteratorResult<Value>> {
  let step = body[how](value);
  for (; !step.done && !step.value; step = body.next()) yield;
  return step.done ? { value: step.value, done: true } : { value: (step.value as Suspension).value, done: false };
}

export function generatorObject(realm: Realm, body: Steps): Value {
  const method = (how: Resumption): Value => realm.wrap({ run: (_self, [value]) => resume(body, how, value) });
  const generator = {
    next: method("next"),
    throw: method("throw"),
    return: method("return"),
    [Symbol.iterator]: (): Value => generator,
  };
  return generator;
}

/** Starts an async function's body, and gives its promise. */
export function* runAsync(realm: Realm, body: Steps): Steps {
  const { Promise: Pledge } = realm.global;
  const settle: Record<string, (value: Value) => void> = {};
  const promise = new Pledge((resolve: Value, reject: Value) => Object.assign(settle, { resolve, reject }));
  const continuation = (how: Resumption) =>
    function* (input?: Value): Steps<void> {
      try {
        const { done, value } = yield* resume(body, how, input);
        if (done) settle.resolve(value);
        else Pledge.resolve(value).then(continuation("next"), continuation("throw"));
      } catch (error) {
        if (error instanceof Halt) throw error;
        settle.reject(error);
      }
    };
  yield* continuation("next")();
  return promise;
}

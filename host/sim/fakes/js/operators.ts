import type { Value } from "./code";
import { unbox } from "./realm";
import type { Scope } from "./scope";

function add(a: Value, b: Value, { realm: { dialect } }: Scope): Value {
  if (typeof a === "number" && typeof b === "number") return a + b;
  const joins = typeof unbox(a) === "string" || typeof unbox(b) === "string";
  return joins ? dialect.text(a) + dialect.text(b) : a + b;
}

export const BINARY: Readonly<Record<string, (a: Value, b: Value, scope: Scope) => Value>> = {
  "+": add,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => unbox(a) == unbox(b),
  "!=": (a, b) => unbox(a) != unbox(b),
  "===": (a, b) => unbox(a) === unbox(b),
  "!==": (a, b) => unbox(a) !== unbox(b),
  in: (key, object, { realm }) =>
    key in object && !(realm.swaps.has(object[key]) && realm.get(object, key) === undefined),
  instanceof: (a, b) => a instanceof b,
};

export const UNARY: Readonly<Record<string, (value: Value) => Value>> = {
  "-": (value) => -value,
  "+": (value) => +value,
  "!": (value) => !value,
  "~": (value) => ~value,
  void: () => undefined,
  typeof: (value) => typeof unbox(value),
};

/** Whether the right side is needed, by the left side's value. */
export const LOGICAL: Readonly<Record<string, (left: Value) => boolean>> = {
  "&&": (left) => Boolean(left),
  "||": (left) => !left,
  "??": (left) => left === undefined || left === null,
};

/** Checks the fields of a definition against a table of rules. */
import { fail } from "../../extension";
import type { AnyDisplay } from "./types";

export const enum Rule {
  Any = 1,
  Text,
  Flag,
  Callback,
  Record,
  List,
  Number,
  Positive,
  Whole,
  Count,
}

/** A rule, or the words that are allowed, with spaces between them. */
export type Rules = Readonly<Record<string, Rule | string>>;

/** Throws unless the condition holds. The error names the definition, the field and what that must be. */
export type Need = (holds: unknown, field: string, what: string) => unknown;

/** What the check of one kind of widget may ask. */
export interface Inspection {
  readonly name: string;
  readonly display: AnyDisplay;
  readonly need: Need;
  /** Throws unless the display has this method of that extra. */
  needExtra(method: keyof AnyDisplay, extra: string): void;
  readonly lineHeight: number;
}

/** Gives what the value should have been, or something false. */
const faultOf = (value: unknown, rule: Rule | string): unknown => {
  if (typeof rule == "string") return !rule.split(" ").includes(value as string) && "one of " + rule;
  if (rule == Rule.Any) return false;
  if (rule == Rule.Text) return typeof value != "string" && "a text";
  if (rule == Rule.Flag) return typeof value != "boolean" && "true or false";
  if (rule == Rule.Callback) return typeof value != "function" && "a function";
  if (rule == Rule.Record) return !(value && typeof value == "object") && "an object";
  if (rule == Rule.List) return !Array.isArray(value) && "an array";
  if (typeof value != "number" || !isFinite(value)) return "a number";
  if (rule == Rule.Positive) return value <= 0 && "above 0";
  const least = rule == Rule.Count ? 1 : 0;
  return rule != Rule.Number && (value % 1 || value < least) && "a whole number from " + least + " up";
};

export const checkFields = (name: string, definition: unknown, rules: Rules): Need => {
  const need: Need = (holds, field, what) => holds || fail(name + ": " + field + " must be " + what);
  if (!definition || typeof definition != "object") fail(name + " must be an object, not " + definition);
  for (const field in definition as object) {
    const value = (definition as Record<string, unknown>)[field];
    const rule = rules[field] || fail(name + " has no field " + field + ": use " + Object.keys(rules).join(" "));
    const fault = value !== undefined && faultOf(value, rule);
    if (fault) need(false, field, fault + ", not " + value);
  }
  return need;
};

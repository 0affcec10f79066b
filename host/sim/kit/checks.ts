/** Checks of what a test passes to the kit. */
import { InputError } from "../../common/errors";

export function show(value: unknown): string {
  return typeof value === "string" || Array.isArray(value) ? JSON.stringify(value) : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A misspelt option would otherwise make a test pass for the wrong reason. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) throw new InputError(`${owner}: expected an object, not ${show(options)}`);
  const stranger = Object.keys(options).find((key) => !known.includes(key));
  if (stranger !== undefined) throw new InputError(`${owner}: unknown option "${stranger}": use ${known.join(", ")}`);
}

export function checkWhole(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${show(value)}`);
}

export function checkMs(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value) && value >= 0) return value;
  throw new InputError(`${name} must be a number of milliseconds from 0 up, not ${show(value)}`);
}

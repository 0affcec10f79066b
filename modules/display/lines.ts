/** The pins of a bus, and the packed form in which a bundle holds them. @startup */
import type { Role } from "../bus/types";

export const enum Use {
  RestsHigh = 1,
  MayBeTied = 2,
  OpenDrain = 4,
}

/** A pin of the module, as one bus uses it. */
export interface Line {
  /** On the module. */
  readonly pinNumber: number;
  readonly purpose: Role;
  /** Flags of `Use`. */
  readonly usage: number;
  /** The place of its default pin among the board's usable pins, or `NO_DEFAULT`. */
  readonly defaultAt: number;
}

/** Beyond the pins of any board. */
export const NO_DEFAULT = 64;

/** A line takes a printable character for each field. */
const ZERO = 35;

export const packLines = (lines: readonly Line[]): string =>
  lines
    .map((line) =>
      String.fromCharCode(ZERO + line.pinNumber, ZERO + line.purpose, ZERO + line.usage, ZERO + line.defaultAt),
    )
    .join("");

export const eachLine = (
  packed: string,
  visit: (pinNumber: number, purpose: Role, usage: number, defaultAt: number) => void,
): void => {
  const codeAt = packed.charCodeAt.bind(packed);
  for (let at = 0; at < packed.length;)
    visit(codeAt(at++) - ZERO, codeAt(at++) - ZERO, codeAt(at++) - ZERO, codeAt(at++) - ZERO);
};

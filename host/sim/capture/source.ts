/** What the readers of every capture format deliver. */
import type { ModulePin } from "../../../modules/catalogue";
import type { Level } from "../panel";

export interface Signal {
  readonly id: string;
  /** Scope names, outermost first. */
  readonly scope: readonly string[];
  /** Without a bit range. */
  readonly name: string;
  readonly width: number;
  /** The numbers of the leftmost and rightmost bit; absent for a plain one-bit signal. */
  readonly range?: readonly [number, number];
}

export interface CaptureListener {
  /** `samplePeriodNs` is given where the file states its rate. */
  definitions(signals: readonly Signal[], samplePeriodNs?: number): void;
  /** Whether a signal matters, once all are defined. */
  uses(id: string): boolean;
  /** Times only grow. Where the capture starts before 0, they count from its start. */
  time(timeNs: number): void;
  /** `bits` is as the file has it: leftmost bit first, and maybe shorter than the signal. */
  value(id: string, bits: string): void;
}

/** A change of one of the module's pins. */
export interface Edge {
  readonly pin: ModulePin;
  readonly level: Level;
  readonly timeNs: number;
}

const HERTZ: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e6, g: 1e9 };

/** From a rate such as "500 kHz" or "24000000" to nanoseconds. */
export function periodOfRate(rate: string): number | undefined {
  const [, amount, prefix] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:hz)?$/.exec(rate.trim().toLowerCase()) ?? [];
  const hertz = Number(amount) * HERTZ[prefix];
  return hertz > 0 ? 1e9 / hertz : undefined;
}

/** Shortens text from a file and makes it safe to print. */
export function quote(text: string): string {
  return `"${text.slice(0, 40).replace(/\p{C}/gu, "?")}${text.length > 40 ? "…" : ""}"`;
}

/** What `lcm sim` says about how a run went. */
import type { Bundle } from "../../bundler";
import type { ProgramError, Simulation } from "../../sim";
import { NS_PER_MS } from "../../sim/board/clock";

/** Any run may end in the middle of a short callback. */
const NOTABLE_CALL_NS = 100 * NS_PER_MS;

const milliseconds = (ns: number): string => `${(ns / NS_PER_MS).toFixed(ns < 100 * NS_PER_MS ? 1 : 0)} ms`;

export function describeError({ message, file, line, thrown }: ProgramError, bundle?: Bundle): string {
  return `${file ? `${file}:${line}` : (bundle?.files[0] ?? "the program")}: ${thrown ? "uncaught " : ""}${message}`;
}

/** For a run whose time ended in a call that is not known to hang. */
export function describeUnfinished({ unfinishedCall: call }: Simulation, bundle?: Bundle): string | undefined {
  if (!call || !call.lengthNs || (call.fromNs > 0 && call.lengthNs < NOTABLE_CALL_NS)) return undefined;
  const loop = bundle?.mainLoop;
  const hint = loop ? `${loop.file}:${loop.line} has an endless loop` : "--for gives it longer";
  return `the run ended inside a call that never returned, ${milliseconds(call.lengthNs)} after it began; ${hint}`;
}

/** The figures that only firmware gives, as a line and as fields of the report. */
export function describeCost({ cost }: Simulation): string | undefined {
  if (!cost) return undefined;
  const { heap, startUp, longestBlock } = cost;
  return [
    heap && `peak heap: ${heap.peak} of ${heap.size} bytes (${Math.round((100 * heap.peak) / heap.size)}%)`,
    `longest block of the event loop: ${milliseconds(startUp?.lengthNs ?? 0)} at the start` +
      (longestBlock
        ? `, then ${milliseconds(longestBlock.lengthNs)} from ${milliseconds(longestBlock.fromNs)} on`
        : ""),
  ]
    .filter(Boolean)
    .join("\n");
}

/** The heap that a program is expected to need, from a short run on a fake. It needs no Node API. */
import { type CoreOptions, type Program, SimulationCore } from "./core";
import type { HeapUse } from "./firmware/heaps";
import type { ProgramError } from "./machine";

/** Long enough for a display to start, and for the first turns of most timers. */
const TRIAL_MS = 3000;
const SLICE_MS = 50;
/** A busy program is cut short after this much of the computer's time. */
const PATIENCE_MS = 3000;

export interface Estimate extends HeapUse {
  /** What ended the trial early. The program may then need more. */
  readonly error?: ProgramError;
}

export function estimateHeap(program: Program, options: Omit<CoreOptions, "firmware">): Estimate {
  let estimate: HeapUse = { size: 0, used: 0, peak: 0 };
  let failed = false;
  const simulation = new SimulationCore({
    ...options,
    onError: () => (failed = true),
    onHeapEstimate({ size, used, peak }) {
      if (!failed) estimate = { size, used: Math.round(used), peak: Math.round(Math.max(peak, estimate.peak)) };
    },
  }).loadProgram(program);
  const deadline = performance.now() + PATIENCE_MS;
  for (let ms = 0; ms < TRIAL_MS && !failed && performance.now() < deadline; ms += SLICE_MS)
    if (simulation.run(SLICE_MS)) break;
  return { ...estimate, error: failed ? simulation.error : undefined };
}

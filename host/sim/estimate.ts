/** The heap that a program is expected to need, from a short run on a fake. It needs no Node API. */
import { type CoreOptions, type Program, SimulationCore } from "./core";
import type { HeapUse } from "./firmware/heaps";
import type { ProgramError } from "./machine";

/** Simulated time enough for a display to start, and for the first turns of most timers. */
const TRIAL_MS = 3000;
const SLICE_MS = 50;
/** Calls and turns of loops. The computer's own time would give another result whenever the computer is busy. */
const TRIAL_STEPS = 500_000;

export interface Estimate extends HeapUse {
  /** What ended the trial early. The program may then need more. */
  readonly error?: ProgramError;
  /** Whether the program was too busy to finish the trial, or had not finished its start. It may then need more. */
  readonly isCutShort: boolean;
}

export function estimateHeap(program: Program, options: Omit<CoreOptions, "firmware">): Estimate {
  let estimate: HeapUse = { size: 0, used: 0, peak: 0 };
  let failed = false;
  let steps = 0;
  const simulation = new SimulationCore({
    ...options,
    onError: () => (failed = true),
    onHeapEstimate({ size, used, peak }, stepsSoFar) {
      steps = stepsSoFar;
      if (!failed) estimate = { size, used: Math.round(used), peak: Math.round(Math.max(peak, estimate.peak)) };
    },
  }).loadProgram(program);
  for (let ms = 0; ms < TRIAL_MS && !failed && steps < TRIAL_STEPS; ms += SLICE_MS) if (simulation.run(SLICE_MS)) break;
  const isStarting = simulation.unfinishedCall?.fromNs === 0;
  return { ...estimate, error: failed ? simulation.error : undefined, isCutShort: steps >= TRIAL_STEPS || isStarting };
}

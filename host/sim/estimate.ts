/** The heap that a program is expected to need, from a short run on a fake. It needs no Node API. */
import { type CoreOptions, type Program, SimulationCore } from "./core";
import type { HeapUse } from "./firmware/heaps";
import type { ProgramError } from "./machine";

/**
 * Long enough for a display to start, and for the first turns of most timers. It is simulated time, so the result does not
 * depend on the computer. An endless main loop is never idle, which makes it slow to simulate.
 */
const TrialMs = { EVENT_LOOP: 3000, MAIN_LOOP: 1000 } as const;
const SLICE_MS = 50;

export interface Estimate extends HeapUse {
  /** What ended the trial early. The program may then need more. */
  readonly error?: ProgramError;
  /** Whether the program's top level was still running at the end of the trial. It may then need more. */
  readonly isCutShort: boolean;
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
  const trialMs = program.mainLoop ? TrialMs.MAIN_LOOP : TrialMs.EVENT_LOOP;
  for (let ms = 0; ms < trialMs && !failed; ms += SLICE_MS) if (simulation.run(SLICE_MS)) break;
  return {
    ...estimate,
    error: failed ? simulation.error : undefined,
    isCutShort: simulation.unfinishedCall?.fromNs === 0,
  };
}

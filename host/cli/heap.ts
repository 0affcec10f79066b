/** The heap that `lcm bundle` expects a program to need. */
import type { Board } from "../../boards";
import type { Bundle, Runtime } from "../bundler";
import { InputError } from "../common/errors";
import { resolveWiring } from "../common/wiring";
import { type Estimate, estimateHeap } from "../sim/estimate";
import { askedWiring } from "./sim/miswiring";

const ESPRUINO_BLOCK = 14;
/** From each firmware's build settings. The Espruino Pico's blocks are a byte smaller, but hold nearly as much. */
const HEAP_BYTES: Readonly<Record<Runtime, Partial<Record<Board["chip"], number>>>> = {
  kaluma: { rp2040: 184_312, rp2350: 393_208 },
  espruino: { rp2040: 12_000 * ESPRUINO_BLOCK, rp2350: 16_000 * ESPRUINO_BLOCK, stm32f401: 5100 * ESPRUINO_BLOCK },
};
/** From here on, the estimate's error of up to 15% could hide a full heap. */
const NEAR_SHARE = 0.85;
const ASKING_MS = 1000;

export interface HeapReport {
  readonly summary: string;
  readonly warning?: string;
}

/** An I2C panel must answer where the program looks for it. The other buses work unconnected. */
function deskFor(path: string, { modules }: Bundle, runtime: Runtime, board: Board): object {
  const options = { runtime, board: board.name, module: modules[0] };
  try {
    const wiring = modules.map((module) => askedWiring(module, path, options, ASKING_MS) ?? { module });
    if (wiring.length) resolveWiring(wiring, path, board);
    return wiring.length ? { wiring } : {};
  } catch (error) {
    if (error instanceof InputError) return { module: modules[0] };
    throw error;
  }
}

function describe({ used, peak, error, isCutShort }: Estimate, runtime: Runtime, board: Board): HeapReport {
  const size = HEAP_BYTES[runtime][board.chip] ?? 0;
  const [unit, name] = runtime === "espruino" ? [ESPRUINO_BLOCK, "blocks"] : [1, "bytes"];
  const percent = (bytes: number): string => `${Math.round((100 * bytes) / size)}%`;
  const early = error ? `ended with ${error.message}` : isCutShort && "was cut short before the top level had ended";
  const figures =
    `${early ? "at least" : "about"} ${Math.round(peak / unit)} of ${size / unit} ${name} (${percent(peak)}) ` +
    `at its peak on the ${board.title}`;
  const summary = `heap: ${figures}${early ? `; the trial run ${early}` : `, and ${percent(used)} while it runs`}`;
  if (peak < NEAR_SHARE * size) return { summary };
  const outcome =
    runtime === "kaluma" ? "a full heap halts Kaluma without a word" : "Espruino stops it when the heap is full";
  const verdict = peak > size ? "is not expected to fit in" : "nearly fills";
  return { summary, warning: `the program ${verdict} the heap, and ${outcome}; check it with lcm sim --firmware` };
}

export function reportHeap(path: string, bundle: Bundle, runtime: Runtime, board: Board): HeapReport {
  const desk = deskFor(path, bundle, runtime, board);
  return describe(estimateHeap(bundle, { runtime, board: board.name, ...desk }), runtime, board);
}

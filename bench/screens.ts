/** The frames of whole screens. Each program prints its frames' times as `@frameN=MS;`. */
import { join } from "node:path";
import type { Runtime } from "../boards";
import { Simulation } from "../host/sim";
import { type Board, check, heapShare } from "./measure";
import { PROGRAMS } from "./programs";
import { judged, percent, table } from "./table";

interface Screen {
  readonly name: string;
  readonly file: string;
  /** Milliseconds, and percent of the heap. */
  readonly targets?: Record<Runtime, { first: number; median: number; slowest: number; heap: number }>;
}

const SCREENS: readonly Screen[] = [
  {
    name: "weather",
    file: "weather/main.js",
    targets: {
      kaluma: { first: 200, median: 60, slowest: 90, heap: 65 },
      espruino: { first: 200, median: 50, slowest: 90, heap: 45 },
    },
  },
  { name: "dashboard", file: "dashboard.js" },
  { name: "player", file: "player.js" },
];
const LIMIT_MS = 60_000;

export function printScreens(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: whole screens`, "Screen", "First frame", "Median of the rest", "Slowest", "Heap");
  for (const { name, file, targets } of SCREENS.filter(({ name }) => wanted(`${runtime} screen ${name}`))) {
    const simulation = new Simulation(board).loadFile(join(PROGRAMS, file));
    simulation.run(LIMIT_MS);
    check(simulation);
    const [first, ...later] = Array.from(simulation.output.matchAll(/@frame\d+=([\d.]+);/g), ([, ms]) => Number(ms));
    if (!later.length) throw new Error(`${name} drew no frames on ${runtime}`);
    later.sort((a, b) => a - b);
    const median = (later[(later.length - 1) >> 1] + later[later.length >> 1]) / 2;
    const limits = targets?.[runtime];
    row(
      name,
      judged(first, limits?.first, 0),
      judged(median, limits?.median, 0),
      judged(later.at(-1)!, limits?.slowest, 0),
      percent(heapShare(simulation), limits?.heap),
    );
  }
}

/** How long lcm-settings holds the event loop. The emulator's flash takes no time to program or erase. */
import { Simulation } from "../host/sim";
import { type Board, check, markedMs } from "./measure";
import { table } from "./table";

/** Enough for both runtimes to erase a page. */
const SAVES = 40;
const PROGRAM = `var open = require("lcm-settings").open, defaults = { peak: 235, soak: 90, fan: true, name: "OVEN1" };
  var settings = open("oven", defaults);`;

export function printSettings(board: Board, wanted: (row: string) => boolean): void {
  if (!wanted(`${board.runtime} settings`)) return;
  const simulation = new Simulation(board).load(PROGRAM);
  simulation.run();
  check(simulation);
  const [first, ...later] = markedMs(simulation, "settings.save({ peak: i });", SAVES);
  later.sort((a, b) => a - b);
  const [unchanged] = markedMs(simulation, "settings.save();", 1);
  const [opening] = markedMs(simulation, 'open("oven", defaults);', 1);
  const row = table(`${board.runtime}: four settings`, "Open", "First save", "Median", "Slowest", "Unchanged");
  row(...[opening, first, later[later.length >> 1], later.at(-1)!, unchanged].map((ms) => ms.toFixed(1)));
}

/** A menu's steps, each with its flush, and an encoder that turns while the menu redraws. */
import type { Runtime } from "../boards";
import { Simulation } from "../host/sim";
import { giFarModules } from "../modules/catalogue";
import { type Board, check, connect, markedMs } from "./measure";
import { judged, table } from "./table";

const STEP_LIMIT_MS: Readonly<Record<Runtime, number>> = { kaluma: 15, espruino: 25 };
const DETENTS = 1000;
const DETENT_MS = 20;
const ITEMS = 24;

const MENU = `lcd.use(require("lcm-menu")).use(require("lcm-input"));
  var items = [];
  for (var n = 0; n < ${ITEMS}; n++) items.push({ label: "Zone " + n, min: 0, max: 9999, value: 20, unit: "°C" });
  var menu = lcd.createMenu(items, { title: "Heating" });`;

/** Loads the code of every step, and goes back to the top. */
const FIRST_ROUND = `menu.select(); menu.up(); menu.back(); menu.turn(${ITEMS}); for (var n = 0; n < ${ITEMS}; n++) menu.up();`;

function start(board: Board, module: string, more = ""): Simulation {
  const simulation = new Simulation({ ...board, module }).load(connect(module) + MENU + more);
  simulation.wait(3000);
  check(simulation);
  return simulation;
}

export function printMenu(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: a menu's slowest steps`, "Module", "Cursor", "Scrolling", "Value", "Whole page");
  for (const { name } of giFarModules.filter((module) => wanted(`${runtime} menu ${module.name}`))) {
    const simulation = start(board, name);
    simulation.evaluate(FIRST_ROUND);
    const [cursor, ...later] = markedMs(simulation, "menu.down();", ITEMS - 1);
    simulation.evaluate("menu.select()");
    const value = Math.max(...markedMs(simulation, "menu.up();", 5));
    const steps = [cursor, Math.max(...later), value].map((ms) => judged(ms, STEP_LIMIT_MS[runtime], 1));
    row(name, ...steps, markedMs(simulation, "menu.show();", 1)[0].toFixed(1));
  }
  if (!wanted(`${runtime} menu encoder`)) return;
  const simulation = start(board, "gfg128128da", "menu.select(); lcd.navigate(menu, { a: 26, b: 27 });");
  simulation.encoder(26, 27, { bounceMs: 1 }).turn(DETENTS, DETENT_MS, 500);
  const counted = simulation.evaluate<number>('menu.select(), menu.values["Zone 0"]') - 20;
  check(simulation);
  const result = table(`${runtime}: ${DETENTS} bouncing detents, ${DETENT_MS} ms apart, in an edit`, "Counted");
  result(counted === DETENTS ? counted : `**${counted}**`);
}

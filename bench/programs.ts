/** Whole programs, by each route: the heap that they need, and how long they take to start. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleFile } from "../host/bundler";
import { LOAD_PART } from "../host/bundler/parts";
import { type Program, Simulation } from "../host/sim";
import { NS_PER_MS } from "../host/sim/board/clock";
import { type Board, check, heapShare, markedMs } from "./measure";
import { cycleOven, wireOven } from "./oven-scenario";
import { type Route, routes } from "./routes";
import { judged, percent, table } from "./table";

export const PROGRAMS = join(__dirname, "programs");

interface Limits {
  /** Percent of the heap. */
  readonly peak?: number;
  readonly collected?: number;
  readonly startMs?: number;
}

export interface WholeProgram {
  readonly name: string;
  readonly file: string;
  readonly wiring?: object;
  readonly isOven?: boolean;
  /** By runtime and route. */
  readonly limits?: Record<string, Limits>;
}

const OVEN_WIRING: object = JSON.parse(readFileSync(join(PROGRAMS, "oven/wiring.json"), "utf8"));

export const wholePrograms: readonly WholeProgram[] = [
  { name: "readme", file: "readme.js", limits: { "kaluma bundle": { peak: 35 } } },
  { name: "seven-extras", file: "seven-extras.js", limits: { "kaluma pasted files": { peak: 75 } } },
  { name: "all-extras", file: "all-extras.js" },
  { name: "weather", file: "weather/main.js", limits: { "kaluma bundle": { peak: 70, collected: 60 } } },
  {
    name: "oven",
    file: "oven/src/main.ts",
    wiring: OVEN_WIRING,
    isOven: true,
    limits: { "kaluma bundle": { peak: 80 }, "espruino bundle": { startMs: 1500 } },
  },
];

const PART_LIMIT_MS = 40;
const WIRING_LIMIT_MS = 100;
const START_LIMIT_MS = 20_000;

/** Runs a program to its end, and gives the time from the reset until its top level has drawn. */
function play(simulation: Simulation, program: Program, { isOven }: WholeProgram): number {
  const scenario = isOven ? wireOven(simulation) : (): unknown => simulation.run();
  simulation.loadProgram(program);
  // A long start on Espruino moves no pin, and so looks like a hang until it ends.
  const hasFailed = (): boolean => !!simulation.error && !simulation.isStalled;
  do simulation.run(5);
  while (!hasFailed() && !simulation.cost!.longestBlock && simulation.timeNs < START_LIMIT_MS * NS_PER_MS);
  const pictureNs = simulation.cost!.bootNs + simulation.panel.report().lastByteNs;
  try {
    if (!simulation.error) scenario();
  } catch (error) {
    // A board that has halted is a result.
    if (!simulation.error) throw error;
  }
  return pictureNs / NS_PER_MS;
}

function measure(board: Board, route: Route, whole: WholeProgram, program: Program, emptyMs: number): string[] {
  const simulation = new Simulation({ ...board, ram: route.ram, wiring: whole.wiring });
  const startMs = play(simulation, program, whole) - emptyMs;
  if (simulation.error) return [`**${simulation.error.message.split(",")[0]}**`];
  check(simulation);
  const { peak, size } = simulation.cost!.heap!;
  const collected = heapShare(simulation);
  if (whole.isOven && !route.ram) cycleOven(simulation);
  const limits = whole.limits?.[`${route.runtime} ${route.name}`];
  return [
    percent(peak / size, limits?.peak),
    percent(collected, limits?.collected),
    judged(startMs, limits?.startMs, 0),
  ];
}

/** Puts a stopwatch round the loader. The time of a part leaves out the other parts that it loads. */
const STOPWATCH = `var slowestPartUs=0;${LOAD_PART}=(function(load,compile,innerUs){function timed(place){
  var outerUs=innerUs;innerUs=0;var start=micros(),part=load(place),us=micros()-start;
  slowestPartUs=Math.max(slowestPartUs,us-innerUs);innerUs=outerUs+us;return part}
  Function=function(name,code){return compile(name,code).bind(0,timed)};
  return Object.assign(timed,load)})(${LOAD_PART},Function,0);`;

function slowestPartMs(board: Board, whole: WholeProgram): number {
  const bundle = bundleFile(join(PROGRAMS, whole.file), "kaluma");
  const code = bundle.code.replace(new RegExp(`^var ${LOAD_PART}=.*`, "m"), (loader) => loader + STOPWATCH);
  const simulation = new Simulation({ ...board, wiring: whole.wiring });
  play(simulation, { ...bundle, code }, whole);
  check(simulation);
  return simulation.evaluate<number>("slowestPartUs") / 1e3;
}

function wiringFileMs(board: Board): number {
  const [plain, wired] = [undefined, OVEN_WIRING].map((wiring) => {
    const source = `var display = require("gfg128128da"), wiring = ${JSON.stringify(wiring)};`;
    const simulation = new Simulation({ ...board, module: "gfg128128da" }).load(source);
    return markedMs(simulation, "display.connect(wiring);", 1)[0];
  });
  return wired - plain;
}

const emptyBootMs = (board: Board): number => new Simulation(board).load(";").cost!.bootNs / NS_PER_MS;

export function printPrograms(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: whole programs`, "Program", "Route", "Peak heap", "Collected", "Reset to picture");
  let emptyMs: number | undefined;
  for (const whole of wholePrograms) {
    for (const route of routes.filter((each) => each.runtime === runtime)) {
      const program =
        wanted(`${runtime} program ${whole.name} ${route.name}`) && route.prepare(join(PROGRAMS, whole.file));
      if (program)
        row(whole.name, route.name, ...measure(board, route, whole, program, (emptyMs ??= emptyBootMs(board))));
    }
  }
  const partRow = table(`${runtime}: the slowest load of one part`, "Program", "Time");
  for (const whole of wholePrograms.filter(({ name }) => runtime === "kaluma" && wanted(`kaluma part ${name}`)))
    partRow(whole.name, judged(slowestPartMs(board, whole), PART_LIMIT_MS, 1));
  if (wanted(`${runtime} wiring`))
    table(`${runtime}: what a wiring file adds to connect`, "Time")(judged(wiringFileMs(board), WIRING_LIMIT_MS, 0));
}

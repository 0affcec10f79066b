/** Times and heap figures, on real firmware in emulated time. */
import type { Runtime } from "../boards";
import { bundleSource } from "../host/bundler";
import { type Firmware, Simulation } from "../host/sim";
import type { PeerScene } from "./peers";
import type { Scene } from "./scenes";

export interface Board {
  readonly runtime: Runtime;
  readonly firmware: Firmware;
}

const MARKER = 28;
const REPEATS = 20;
const FRAMES = 1000;
/** Espruino takes minutes to give up on a text that its RAM cannot hold. */
const START_LIMIT_MS = 5000;
/** The peers' clock and enable pins. */
const PEER_STROBES = [18, 7];

export const connect = (module: string, options: object = {}): string =>
  `var lcd = require("${module}").connect(${JSON.stringify(options)});`;

const markerOutput = (runtime: Runtime): string =>
  `pinMode(${MARKER}, ${runtime === "kaluma" ? "OUTPUT" : '"output"'});`;

export const mean = (times: readonly number[]): number => times.reduce((sum, each) => sum + each) / times.length;

export function check(simulation: Simulation): void {
  const problem = simulation.error ?? simulation.violations[0];
  if (problem) throw new Error(problem.message);
}

/** The mean time from a marker edge before the body to `lastNs` after it, once it has run twice to warm up. */
function meanMs(simulation: Simulation, body: string, lastNs: () => number, afterWarmUp?: () => void): number {
  let startNs = 0;
  let totalNs = 0;
  simulation.evaluate(`${markerOutput(simulation.runtime)}
    function scene(mark, i, end) { for (; i < end; i++) { mark(${MARKER}, 1); ${body} mark(${MARKER}, 0); } } scene(digitalWrite, 0, 2)`);
  afterWarmUp?.();
  simulation.onEdge(MARKER, (level, timeNs) => {
    if (level === 1) startNs = timeNs;
    else if (startNs) totalNs += lastNs() - startNs;
  });
  simulation.evaluate(`scene(digitalWrite, 2, ${2 + REPEATS})`);
  check(simulation);
  return totalNs / 1e6 / REPEATS;
}

/** The time of each of `count` runs of the body, less that of the marker's own edges. */
export function markedMs(simulation: Simulation, body: string, count: number): number[] {
  const edges: number[] = [];
  simulation.evaluate(`${markerOutput(simulation.runtime)} digitalWrite(${MARKER}, 0);
    function timed(mark) { mark(${MARKER}, 1); mark(${MARKER}, 0);
      for (var i = 0; i < ${count}; i++) { mark(${MARKER}, 1); ${body} mark(${MARKER}, 0); } } 0`);
  simulation.onEdge(MARKER, (_, timeNs) => edges.push(timeNs));
  edges.length = 0;
  simulation.evaluate("timed(digitalWrite)");
  check(simulation);
  const span = (index: number): number => (edges[2 * index + 1] - edges[2 * index]) / 1e6;
  return Array.from({ length: count }, (_, index) => span(index + 1) - span(0));
}

export function timeScene(board: Board, { module, bus, setUp = "", body }: Scene): { ms: number; bytes: number } {
  const simulation = new Simulation({ ...board, module, bus }).load(connect(module, { bus }) + setUp);
  const sent = (): number => simulation.panel.report().bytes.command + simulation.panel.report().bytes.data;
  simulation.run();
  let before = 0;
  const ms = meanMs(
    simulation,
    body,
    () => simulation.panel.report().lastByteNs,
    () => (before = sent()),
  );
  return { ms, bytes: (sent() - before) / REPEATS };
}

export function timePeer(board: Board, { program, body }: PeerScene): number {
  const simulation = new Simulation(board).loadProgram({ code: program });
  let endNs = 0;
  for (const pin of PEER_STROBES) simulation.onEdge(pin, (_, timeNs) => (endNs = timeNs));
  simulation.run();
  return meanMs(simulation, body, () => endNs);
}

/** The share of the heap in use after a collection. */
export function heapShare(simulation: Simulation): number {
  if (simulation.runtime === "espruino") return simulation.evaluate("process.memory().usage / process.memory().total");
  // Asking for an array that no heap has room for makes the firmware collect, with no time for new garbage to gather.
  return simulation.evaluate("Array(131000), process.memoryUsage().heapUsed / process.memoryUsage().heapTotal");
}

/** On Espruino the program is sent to RAM, which costs more than running it from flash. */
function startMeasured(board: Board, module: string, source: string, pins?: object): [Simulation, share: number] {
  const simulation = new Simulation({ ...board, module, wiring: pins && { pins } }).load(";");
  const empty = heapShare(simulation);
  const program = bundleSource(source, board.runtime);
  if (board.runtime === "espruino") simulation.evaluate(`${program.code};0`, START_LIMIT_MS);
  else simulation.loadProgram(program).run();
  check(simulation);
  return [simulation, heapShare(simulation) - empty];
}

/** What a program adds to the heap of an empty one. */
export const programShare = (...args: Parameters<typeof startMeasured>): number => startMeasured(...args)[1];

export function measureHeap(board: Board, module: string, body: string): { share: number; growth: number } {
  const [simulation, share] = startMeasured(board, module, connect(module));
  // Kaluma keeps every name and number that it has parsed, so both runs use the same text.
  simulation.evaluate(
    `var i = 0, counts = [${FRAMES}, 10]; function frames() { for (var end = i + counts.pop(); i < end; i++) { ${body} } } 0`,
  );
  simulation.evaluate("frames()");
  const warm = heapShare(simulation);
  simulation.evaluate("frames()");
  check(simulation);
  return { share, growth: heapShare(simulation) - warm };
}

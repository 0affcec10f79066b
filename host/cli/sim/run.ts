/** One run of a program, from its files to its outputs. */
import { setImmediate as breathe } from "node:timers/promises";
import { openConsolePort, type ProgramError, Simulation } from "../../sim";
import { NS_PER_MS } from "../../sim/board/clock";
import { DEFAULT_RUN_MS } from "../../sim/core";
import { InputError } from "../../common/errors";
import { bundleAndWarn } from "../bundling";
import { writeOutputs } from "../outputs";
import { blameIfFrom, isModule, loadDeviceModule } from "./devices";
import { inputPaths, offersConsole, outputPaths, refuseOverwriting, type SimFlags, simulationOptions } from "./flags";
import { describeMiswiring } from "./miswiring";
import { recordGif, recordVcd, type Recording } from "./recordings";
import { describeCost, describeError, describeUnfinished } from "./verdict";

const PROGRAM_FAILED = 1;
/** Also the time between two pictures of an animation. */
const SLICE_MS = 20;
const PROGRESS_EVERY_MS = 3000;
const BREATHE_EVERY_MS = 50;
const ERRORS_PRINTED = 5;

export interface RunControl {
  /** Ends the run early. Its outputs are still written. */
  readonly signal: AbortSignal;
  /** Hears which of the user's files the program is made of. */
  readonly onFiles?: (paths: readonly string[]) => void;
}

async function runToEnd(
  simulation: Simulation,
  limitMs: number,
  signal: AbortSignal,
  onSlice: () => void,
): Promise<void> {
  let progressMs = performance.now();
  let breathedMs = progressMs;
  for (let idle = false; !idle && !signal.aborted && simulation.timeNs < Math.round(limitMs * NS_PER_MS);) {
    idle = simulation.run(Math.min(SLICE_MS, limitMs - simulation.timeNs / NS_PER_MS));
    onSlice();
    if (performance.now() < breathedMs + BREATHE_EVERY_MS) continue;
    await breathe();
    breathedMs = performance.now();
    if (breathedMs < progressMs + PROGRESS_EVERY_MS) continue;
    progressMs = breathedMs;
    console.error(`simulated ${Math.floor(simulation.timeNs / NS_PER_MS)} of at most ${limitMs} ms`);
  }
}

async function serveConsole(
  simulation: Simulation,
  { port, pty, for: limitMs = Infinity }: SimFlags,
  signal: AbortSignal,
  onSlice: () => void,
): Promise<void> {
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const offered = await openConsolePort(simulation, {
    port,
    pty,
    onSlice() {
      onSlice();
      if (signal.aborted || simulation.timeNs >= limitMs * NS_PER_MS) stop();
    },
  });
  console.error(
    `the console is at ${[offered.url, pty].filter(Boolean).join(" and ")}; Ctrl-C stops the board and shows the glass`,
  );
  await stopped;
  offered.close();
}

export async function runOnce(
  path: string | undefined,
  flags: SimFlags,
  { signal, onFiles }: RunControl,
): Promise<void> {
  const bundle = path === undefined ? undefined : await bundleAndWarn(path, flags.runtime);
  onFiles?.(bundle?.files ?? []);
  const options = simulationOptions(flags);
  refuseOverwriting([...inputPaths(path, flags), ...(bundle?.files ?? [])], flags);
  const addDevices = isModule(flags.devices) ? await loadDeviceModule(flags.devices) : undefined;
  const errors: ProgramError[] = [];
  let lineIsOpen = false;
  let ended = false;
  const simulation = new Simulation({
    ...options,
    onError: (error) => errors.length < ERRORS_PRINTED && errors.push(error),
    onOutput(text) {
      if (ended) return;
      process.stdout.write(text);
      lineIsOpen = !text.endsWith("\n");
    },
  });
  addDevices?.(simulation);
  if (bundle) simulation.loadProgram(bundle);
  if (!simulation.panels.length) {
    throw new InputError(
      `${path === undefined ? "there is no program" : `${path}: it requires no display module`}, so name the panel with --module or --wiring`,
    );
  }

  const recordings: Recording[] = [];
  const sample = (): void => recordings.forEach((recording) => recording.sample?.());
  try {
    if (flags.vcd !== undefined) recordings.push(recordVcd(simulation, flags.vcd));
    if (flags.gif !== undefined) recordings.push(recordGif(simulation, flags.gif));
    await (offersConsole(flags)
      ? serveConsole(simulation, flags, signal, sample)
      : runToEnd(simulation, flags.for ?? DEFAULT_RUN_MS, signal, sample));
    for (const recording of recordings) recording.finish();
  } catch (error) {
    throw blameIfFrom(flags.devices, error);
  } finally {
    for (const recording of recordings) recording.close?.();
  }

  if (lineIsOpen) process.stdout.write("\n");
  const hang = errors.length ? undefined : simulation.error;
  const messages = [
    ...(hang ? [hang] : errors).map((error) => describeError(error, bundle)),
    ...(path === undefined ? [] : describeMiswiring(simulation, path, options)),
  ];
  const unfinished = hang ? undefined : describeUnfinished(simulation, bundle);
  await writeOutputs(simulation.panels, flags, {
    draw: !outputPaths(flags).length,
    extra: { timeNs: simulation.timeNs, errors: messages, unfinished, cost: simulation.cost },
  });
  const cost = describeCost(simulation);
  // Asking firmware lets the program run on, so it comes last.
  ended = true;
  const slow = simulation.slowPath();
  const warnings = [slow && `the bus is on its slow path: ${slow}`, unfinished];
  const remarks = [cost, ...warnings.map((each) => each && `lcm: warning: ${each}`), ...new Set(messages)];
  for (const remark of remarks) if (remark) console.error(remark);
  if (messages.length) process.exitCode = PROGRAM_FAILED;
}

/** The worker. It bundles one program, and runs it at the pace of the real clock for as long as it can keep up. */
import { chooseMemory } from "../../bundler/memory";
import { InputError } from "../../common/errors";
import type { BuiltFiles } from "../library";
import { bundle, placedEntry } from "./bundle";
import type { FromWorker, ToWorker } from "./messages";
import { Session } from "./session";

/** The build fills it in. */
declare const BUILT_FILES: BuiltFiles;

const FRAME_MS = 25;
const STEP_MS = 1;
/** Time that the simulation has lost beyond this is not made up, so that it never races. */
const MOST_LAG_MS = 100;

const tell = (message: FromWorker): void => postMessage(message);
let session: Session | undefined;

function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    tell({
      type: "failed",
      error: placedEntry("error", error instanceof InputError ? error.message : `The simulator failed: ${error}`),
    });
  }
}

/** `originMs` is the real time at which the simulation's clock would have read 0. */
function keepRunning(running: Session, originMs: number): void {
  const startMs = performance.now();
  const targetMs = Math.min(startMs - originMs, running.timeMs + MOST_LAG_MS);
  do running.advance(STEP_MS);
  while (running.timeMs < targetMs && performance.now() - startMs < FRAME_MS);
  tell({ type: "frame", ...running.frame() });
  setTimeout(() => guarded(() => keepRunning(running, startMs - targetMs)), startMs + FRAME_MS - performance.now());
}

function handle(message: ToWorker): void {
  if (message.type !== "run" && message.type !== "bundle") return session?.input(message);
  const linked = bundle(message.source, BUILT_FILES);
  tell({
    type: "bundled",
    code: linked.code,
    memory: chooseMemory(linked.code, message.source.runtime),
    places: linked.code.split("\n").map((_text, row) => linked.locate(row + 1)),
    warnings: linked.warnings.map((warning) => placedEntry("warning", warning)),
  });
  if (message.type === "bundle") return;
  session = new Session(bundle(message.source, BUILT_FILES, linked.modules), message.source.runtime, message.setup);
  keepRunning(session, performance.now());
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => guarded(() => handle(data)));

import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../common/errors";
import { checkFlags, inputPaths, type SimFlags, type TypedFlags, withProjectFirmware } from "./flags";
import { runOnce } from "./run";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** Polling also sees an editor that saves by replacing the file. */
const POLL_MS = 100;

function version(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "unreadable";
  }
}

/** A mistake in a file is reported, and the watch goes on. */
async function watch(path: string | undefined, flags: SimFlags, quit: AbortSignal): Promise<void> {
  const versions = new Map<string, string>();
  const note = (paths: readonly string[]): void =>
    paths.forEach((each) => versions.has(each) || versions.set(each, version(each)));
  const changed = (): boolean => [...versions].some(([each, seen]) => version(each) !== seen);
  note(inputPaths(path, flags));
  while (!quit.aborted) {
    for (const each of versions.keys()) versions.set(each, version(each));
    const run = new AbortController();
    const poll = setInterval(() => (quit.aborted || changed()) && run.abort(), POLL_MS);
    process.exitCode = 0;
    try {
      await runOnce(path, flags, { signal: run.signal, onFiles: note });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(`lcm: ${error.message}`);
      // The faulty file may be an import that no run has got as far as listing.
      note(/^(.+?):\d+/.exec(error.message)?.slice(1) ?? []);
    } finally {
      clearInterval(poll);
    }
    if (!run.signal.aborted) console.error("waiting for a change; Ctrl-C ends");
    while (!quit.aborted && !changed()) await sleep(POLL_MS);
  }
}

export async function main(path: string | undefined, typed: TypedFlags): Promise<void> {
  const flags = withProjectFirmware(path, typed);
  checkFlags(path, flags);
  const quit = new AbortController();
  for (const signal of SIGNALS) process.once(signal, () => quit.abort());
  // A reader that has gone, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  await (flags.watch ? watch(path, flags, quit.signal) : runOnce(path, flags, { signal: quit.signal }));
}

/** Each job gets a new worker, and ending that worker is the one way to stop a program. */
import type { Bundled, ConsoleEntry, FromWorker, Source, ToWorker } from "../worker/messages";

const NOT_LOADED =
  "The simulator did not load. Check that the page comes from a web server, such as lcm play, and that it still runs.";

export function startWorker(job: ToWorker, listener: (message: FromWorker) => void): Worker {
  const worker = new Worker("scripts/worker.js");
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener(data);
  worker.onerror = ({ message }) => listener({ type: "failed", error: { kind: "error", text: message || NOT_LOADED } });
  worker.postMessage(job);
  return worker;
}

/** Messages that are on their way are dropped. */
export function endWorker(worker: Worker): void {
  worker.onmessage = worker.onerror = null;
  worker.terminate();
}

export function bundleInWorker(source: Source): Promise<Bundled | { error: ConsoleEntry }> {
  return new Promise((resolve) => {
    const worker = startWorker({ type: "bundle", source }, (message) => {
      endWorker(worker);
      if (message.type !== "frame") resolve(message);
    });
  });
}

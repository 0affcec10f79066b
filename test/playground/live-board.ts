/** An emulated Pico that runs while the test waits. */
const SLICE_MS = 5;

export function liveBoard(target, options) {
  const simulation = target.create(options);
  const listeners = new Set<(bytes: Uint8Array) => void>();
  simulation.console.listen((bytes) => listeners.forEach((listener) => listener(Uint8Array.from(bytes))));
  const timer = setInterval(() => simulation.wait(SLICE_MS), SLICE_MS);
  return {
    simulation,
    name: "port",
    lost: new Promise<void>(() => undefined),
    write: async (bytes) => simulation.console.write(bytes),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: async () => clearInterval(timer),
  };
}

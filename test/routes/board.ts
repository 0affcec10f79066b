/** An emulated Pico with a panel, whose console is a local port while the test waits. */
import { tcpPort } from "./ports";

const SLICE_MS = 5;

export async function liveBoard(target, options) {
  const simulation = target.create(options);
  let client;
  let timer;
  simulation.console.listen((bytes) => client?.write(Uint8Array.from(bytes)));
  const port = await tcpPort((socket) => {
    client = socket.on("data", (bytes) => simulation.console.write(bytes));
  });
  (function keepRunning() {
    const started = performance.now();
    simulation.wait(SLICE_MS);
    timer = setTimeout(keepRunning, SLICE_MS - (performance.now() - started));
  })();
  return {
    simulation,
    name: port.name,
    close() {
      clearTimeout(timer);
      port.close();
    },
  };
}

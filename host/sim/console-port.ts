/** Offers the console of emulated firmware as a local port, for the runtimes' own tools. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, lstatSync } from "node:fs";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { NS_PER_MS } from "./board/clock";
import type { SimulationCore } from "./core";
import { InputError } from "../common/errors";

const LOOPBACK = "127.0.0.1";
const SLICE_MS = 5;
const POLL_MS = 10;

export interface ConsolePortOptions {
  /** The TCP port on loopback. The default is any free one. */
  readonly port?: number;
  /** Also links a pseudo-terminal to this path. It needs socat. */
  readonly pty?: string;
  /** Called after each slice of simulated time. */
  readonly onSlice?: () => void;
}

export interface ConsolePort {
  /** Such as "tcp://127.0.0.1:2323". */
  readonly url: string;
  /** Stops the board's time, and frees the port. */
  close(): void;
}

async function linkTerminal(path: string, port: number): Promise<ChildProcess> {
  // socat would replace a file, and reads punctuation as its own syntax.
  if (lstatSync(path, { throwIfNoEntry: false })) throw new InputError(`${path}: it exists already`);
  if (!/^[\w.-]+$/.test(basename(path)))
    throw new InputError(`${path}: use only letters, digits, ".", "-" and "_" in the name`);
  if (!existsSync(dirname(path))) throw new InputError(`${path}: no such folder`);
  const socat = spawn("socat", [`pty,link=${basename(path)},rawer`, `tcp:${LOOPBACK}:${port},nodelay`], {
    cwd: dirname(path),
    stdio: "ignore",
  });
  await once(socat, "spawn").catch(() => {
    throw new InputError("a pseudo-terminal needs socat: install it, or use the TCP port");
  });
  while (!existsSync(path)) {
    if (socat.exitCode !== null) throw new InputError(`${path}: socat could not make a pseudo-terminal there`);
    await sleep(POLL_MS);
  }
  return socat;
}

/** The board runs from now on, no faster than real time, so that the tools' pauses and its own timeouts keep their meaning. */
export async function openConsolePort(
  simulation: SimulationCore,
  { port = 0, pty, onSlice }: ConsolePortOptions = {},
): Promise<ConsolePort> {
  const { console: serial } = simulation;
  const clients = new Set<Socket>();
  const server = createServer({ noDelay: true }, (client) => {
    clients.add(client);
    client
      .on("data", (bytes) => serial.write(bytes))
      .on("error", () => client.destroy())
      .on("close", () => clients.delete(client));
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : error.message}`);
  });
  const bound = (server.address() as AddressInfo).port;
  const printed: Uint8Array[] = [];
  serial.listen((bytes) => printed.push(Uint8Array.from(bytes)));
  let timer: NodeJS.Timeout | undefined;
  let socat: ChildProcess | undefined;
  let closed = false;

  function close(): void {
    closed = true;
    clearTimeout(timer);
    serial.listen(undefined);
    socat?.kill();
    for (const client of clients) client.destroy();
    server.close();
  }

  function runSlice(): void {
    const startMs = performance.now() - simulation.timeNs / NS_PER_MS;
    simulation.wait(SLICE_MS);
    const bytes = Buffer.concat(printed.splice(0));
    if (bytes.length) for (const client of clients) client.write(bytes);
    onSlice?.();
    if (!closed) timer = setTimeout(runSlice, Math.max(0, startMs + simulation.timeNs / NS_PER_MS - performance.now()));
  }

  try {
    if (pty !== undefined) socat = await linkTerminal(pty, bound);
  } catch (error) {
    close();
    throw error;
  }
  timer = setTimeout(runSlice);
  return { url: `tcp://${LOOPBACK}:${bound}`, close };
}

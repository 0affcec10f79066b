/** Finds and opens a board's port: a serial device, or `tcp://HOST:PORT`. */
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { InputError } from "../common/errors";
import { type Connection, UNLOCKING } from "./console";
import { loadPackage } from "./packages";

export interface PortInfo {
  path: string;
  vendorId?: string;
  productId?: string;
}

interface SerialStream extends Duplex {
  open(done: (error: Error | null) => void): void;
  close(done: () => void): void;
}

/** The part of the `serialport` package that is used here, which may not be installed. */
export interface SerialLibrary {
  new (options: { path: string; baudRate: number; autoOpen: false }): SerialStream;
  list(): Promise<PortInfo[]>;
}

/** USB ignores it, but 1200 would send a Pico to its boot loader. */
const BAUD_RATE = 115200;
/** Raspberry Pi's vendor ID, and the Espruino Pico. */
const BOARD_IDS = /^2e8a:|^0483:5740$/i;

const OPEN_FAILURES: readonly (readonly [RegExp, string])[] = [
  [
    /busy|cannot lock|temporarily unavailable|access denied/i,
    "the port is busy; disconnect the Web IDE or terminal that has it",
  ],
  [/permission denied/i, "permission denied; on Linux, join the group that owns the port, usually dialout"],
  [/no such file|not found|ECONNREFUSED|ENOTFOUND/i, "no board there"],
  [/inappropriate ioctl|is a directory/i, "not a serial port"],
];

function openFailure(port: string, { message }: Error): InputError {
  return new InputError(`${port}: ${OPEN_FAILURES.find(([cause]) => cause.test(message))?.[1] ?? message}`);
}

export function loadSerial(): SerialLibrary {
  const remedy = 'run "npm install serialport@10", or "npm rebuild serialport" if it is installed';
  try {
    return loadPackage<{ SerialPort: SerialLibrary }>("serialport").SerialPort;
  } catch (error) {
    throw new InputError(`the serial binding is missing (${(error as Error).message.split("\n")[0]}); ${remedy}`);
  }
}

/** Never guesses between boards, since an upload replaces a board's program. */
export async function findPort(serial: Pick<SerialLibrary, "list">): Promise<string> {
  const ports = await serial.list().catch(({ message }: Error) => {
    throw new InputError(`no board found, as the ports cannot be listed (${message}); name one with --port`);
  });
  const boards = ports
    .filter(({ vendorId, productId }) => BOARD_IDS.test(`${vendorId}:${productId}`))
    .map(({ path }) => path);
  if (boards.length === 1) return boards[0];
  if (boards.length) throw new InputError(`several boards found (${boards.join(", ")}); choose one with --port`);
  throw new InputError(
    "no board found; plug it in with a data cable, without holding BOOTSEL, or name its port with --port. " +
      `An endless loop in Espruino's flash keeps a Pico off USB. ${UNLOCKING.espruino}`,
  );
}

function wrap(name: string, stream: Duplex, close: () => Promise<void>): Connection {
  return {
    name,
    write: (bytes) =>
      new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve()))),
    listen(listener) {
      stream.on("data", listener);
      return () => stream.off("data", listener);
    },
    lost: new Promise((resolve) => stream.on("close", resolve).on("error", () => resolve())),
    close,
  };
}

function openTcp(port: string): Promise<Connection> {
  const url = URL.parse(port);
  if (!url?.port) throw new InputError(`${port}: a network port is written tcp://HOST:PORT`);
  return new Promise((resolve, reject) => {
    const socket = connect({ host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port), noDelay: true });
    socket.once("error", (error: NodeJS.ErrnoException) =>
      reject(openFailure(port, new Error(error.code ?? error.message))),
    );
    socket.once("connect", () => resolve(wrap(port, socket, async () => void socket.destroy())));
  });
}

function openSerial(path: string, Serial: SerialLibrary): Promise<Connection> {
  return new Promise((resolve, reject) => {
    const stream = new Serial({ path, baudRate: BAUD_RATE, autoOpen: false });
    stream.open((error) => {
      if (error) reject(openFailure(path, error));
      else resolve(wrap(path, stream, () => new Promise((closed) => stream.close(() => closed()))));
    });
  });
}

export async function openPort(port: string | undefined, load = loadSerial): Promise<Connection> {
  if (port?.startsWith("tcp://")) return openTcp(port);
  const serial = load();
  return openSerial(port || (await findPort(serial)), serial);
}

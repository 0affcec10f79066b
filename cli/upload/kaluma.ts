/**
 * Uploads through `@kaluma/cli`. Its command reports success whatever happens, and needs a compiler for its own serial binding,
 * so its transfer code is given a port that is open already.
 */
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../sim/errors";
import type { BoardConsole } from "./console";
import { findPackage, loadPackage } from "./packages";
import type { Job, ProgramError, Uploader } from "./uploader";

type Transfer = (serial: object, code: string) => Promise<unknown>;

const OUTCOME = /\r\n(Done|The file size is too large|Verification failed|Aborted|Failed to receive)\r\n/;
const NUMBER = /\n(\d+)\r\n/;
const RED = "\x1b[31m";

/** Version 1.0 has `write`, and later ones `flash`. */
function loadTransfer(folder: string): Transfer {
  const flash = join(folder, "lib", "flash.js");
  if (existsSync(flash)) return loadPackage<Transfer>(flash);
  const { write } = loadPackage<{ write(serial: object, code: string, done: (error: unknown) => void): void }>(join(folder, "lib", "protocol.js"));
  return (serial, code) => new Promise((resolve, reject) => write(serial, code, (error) => (error ? reject(error) : resolve(undefined))));
}

async function askNumber(board: BoardConsole, command: string): Promise<number> {
  return Number((await board.ask(`${command}\r`, NUMBER, `answering ${command}`))[1]);
}

async function send(transfer: Transfer, { board, code, progress }: Job): Promise<void> {
  const { connection } = board;
  const size = Buffer.byteLength(code);
  // What a running program prints would be taken for answers in the transfer.
  await board.ask("\r.echo on\r.reset\r", /soft reset/, "stopping its program");
  const room = await askNumber(board, ".flash -t");
  if (size >= room) throw new InputError(`the program has ${size} bytes, and the board has room for ${room}`);

  let sent = 0;
  const serial = Object.assign(new EventEmitter(), {
    write(data: string | Buffer): void {
      void board.write(Buffer.from(data)).then(() => progress(Math.min((sent += data.length) / size, 1)));
    },
    drain: (done: () => void): void => done(),
  });
  const stop = connection.listen((bytes) => serial.emit("data", Buffer.from(bytes)));
  board.received = "";
  let failure: unknown;
  transfer(serial, code).catch((error: unknown) => (failure = error));
  await board.until(() => !!failure || OUTCOME.test(board.received), "receiving the program").finally(stop);
  const outcome = OUTCOME.exec(board.received)?.[1] ?? String(failure);
  if (outcome !== "Done") throw new InputError(`${connection.name}: the transfer failed: ${outcome}`);

  const stored = await askNumber(board, ".flash -s");
  if (stored !== size) throw new InputError(`${connection.name}: the board stored ${stored} of ${size} bytes`);
  await board.ask(".load\r", /\.load\r\n/, "starting the program");
}

function findError(board: BoardConsole): ProgramError | undefined {
  // `console.error` is red too, but only an exception has a trace or a parser's position after it.
  const lines = board.lines();
  const at = lines.findIndex((line, index) => /^ {2}at .*:\d+/.test(lines[index + 1] ?? "") || /Error.*\[.*:\d+:\d+\]/.test(line));
  if (at < 0 || !board.received.includes(RED)) return undefined;
  const trace = lines.slice(at).flatMap((line) => /^ {2}at .*?:(\d+)|\[.*?:(\d+):\d+\]/.exec(line)?.slice(1).filter(Boolean) ?? []);
  return { message: lines[at].replace(/^> /, ""), lines: trace.map(Number) };
}

export function kalumaUploader(): Uploader {
  const folder = findPackage("@kaluma/cli");
  const transfer = loadTransfer(folder);
  return {
    tool: `@kaluma/cli ${loadPackage<{ version: string }>(join(folder, "package.json")).version}`,
    send: (job) => send(transfer, job),
    findError,
  };
}

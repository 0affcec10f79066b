/** What to say to Kaluma around a transfer. It needs no Node API. */
import { InputError } from "../common/errors";
import type { BoardConsole } from "./console";

const OUTCOME = /\r\n(Done|The file size is too large|Verification failed|Aborted|Failed to receive)\r\n/;
const NUMBER = /\n(\d+)\r\n/;

async function askNumber(board: BoardConsole, command: string): Promise<number> {
  return Number((await board.ask(`${command}\r`, NUMBER, `answering ${command}`))[1]);
}

/** `transfer` types `.flash -w` and sends the bytes by YMODEM. */
export async function sendToKaluma(
  { board, code }: { board: BoardConsole; code: string },
  transfer: (bytes: Uint8Array) => Promise<unknown>,
): Promise<void> {
  const { name } = board.connection;
  const bytes = new TextEncoder().encode(code);
  // What a running program prints would be taken for answers in the transfer.
  await board.ask("\r.echo on\r.reset\r", /soft reset/, "stopping its program");
  const room = await askNumber(board, ".flash -t");
  if (bytes.length >= room)
    throw new InputError(`the program has ${bytes.length} bytes, and the board has room for ${room}`);

  board.received = "";
  board.isStoring = true;
  let failure: unknown;
  transfer(bytes).catch((error: unknown) => (failure = error));
  await board.until(() => !!failure || OUTCOME.test(board.received), "receiving the program");
  const outcome = OUTCOME.exec(board.received)?.[1] ?? String(failure);
  if (outcome !== "Done") throw new InputError(`${name}: the transfer failed: ${outcome}`);

  const stored = await askNumber(board, ".flash -s");
  if (stored !== bytes.length) throw new InputError(`${name}: the board stored ${stored} of ${bytes.length} bytes`);
  board.isStoring = false;
  await board.ask(".load\r", /\.load\r\n/, "starting the program");
}

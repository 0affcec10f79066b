/** What to say to Kaluma around a transfer. It needs no Node API. */
import { InputError } from "../common/errors";
import { checkFlashRoom, OVERHEAD_BYTES } from "../common/flash";
import type { BoardConsole } from "./console";
import type { Job } from "./send";

const OUTCOME = /\r\n(Done|The file size is too large|Verification failed|Aborted|Failed to receive)\r\n/;
const NUMBER = /\n(\d+)\r\n/;

async function askNumber(board: BoardConsole, command: string): Promise<number> {
  return Number((await board.ask(`${command}\r`, NUMBER, `answering ${command}`))[1]);
}

/** The transport types `.flash -w` and sends the bytes by YMODEM. */
export async function sendToKaluma(board: BoardConsole, { code, transport, progress }: Job): Promise<void> {
  const { name } = board.connection;
  const bytes = new TextEncoder().encode(code);
  // What a running program prints would be taken for answers in the transfer.
  await board.ask("\r.echo on\r.reset\r", /soft reset/, "stopping its program");
  checkFlashRoom(code, (await askNumber(board, ".flash -t")) - OVERHEAD_BYTES.kaluma);

  board.received = "";
  board.isStoring = true;
  let failure: unknown;
  transport({ board, code, toRam: false, progress }).catch((error: unknown) => (failure = error));
  await board.until(() => !!failure || OUTCOME.test(board.received), "receiving the program");
  const outcome = OUTCOME.exec(board.received)?.[1] ?? String(failure);
  if (outcome !== "Done") throw new InputError(`${name}: the transfer failed: ${outcome}`);

  const stored = await askNumber(board, ".flash -s");
  if (stored !== bytes.length) throw new InputError(`${name}: the board stored ${stored} of ${bytes.length} bytes`);
  board.isStoring = false;
  await board.ask(".load\r", /\.load\r\n/, "starting the program");
}

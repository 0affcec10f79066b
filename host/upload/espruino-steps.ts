/** What to say to Espruino after a transfer to flash. It needs no Node API. */
import { InputError } from "../common/errors";
import { type BoardConsole, ECHO_OFF } from "./console";
import { findFailure } from "./watch";

export const BOOT_FILE = ".bootcde";
/** What `save()` wrote for an earlier program, which would start beside the new one. */
const SAVED_IMAGE = ".varimg";

export async function checkAndStart(board: BoardConsole, expectedCrc32: number): Promise<void> {
  const { name } = board.connection;
  const refusal = findFailure(board, "espruino");
  if (refusal) throw new InputError(`${name}: the board could not store the program: ${refusal.message}`);
  const check = `print("<"+"crc",E.CRC32(require("Storage").read("${BOOT_FILE}")||"")>>>0,">")`;
  const [, stored] = await board.ask(`${ECHO_OFF}${check}\n`, /<crc (\d+) >/, "checking the program");
  if (Number(stored) !== expectedCrc32) throw new InputError(`${name}: the program arrived damaged`);
  board.isStoring = false;
  await board.ask(
    `${ECHO_OFF}require("Storage").erase("${SAVED_IMAGE}");print("<"+"load>");load()\n`,
    /<load>/,
    "starting the program",
  );
}

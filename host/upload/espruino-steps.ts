/** What to say to Espruino after a transfer to flash, and how to read its errors. It needs no Node API. */
import { InputError } from "../common/errors";
import type { BoardConsole } from "./console";
import type { ProgramError } from "./uploader";

export const BOOT_FILE = ".bootcde";
/** What `save()` wrote for an earlier program, which would start beside the new one. */
const SAVED_IMAGE = ".varimg";
export const ECHO_OFF = "\x10";
const UNCAUGHT = /^>?\s*Uncaught /;

export async function checkAndStart(board: BoardConsole, expectedCrc32: number): Promise<void> {
  const { name } = board.connection;
  const refusal = findEspruinoError(board);
  if (refusal) throw new InputError(`${name}: the board could not store the program: ${refusal.message}`);
  const check = `print("<"+"crc",E.CRC32(require("Storage").read("${BOOT_FILE}")||"")>>>0,">")`;
  const [, stored] = await board.ask(`${ECHO_OFF}${check}\n`, /<crc (\d+) >/, "checking the program");
  if (Number(stored) !== expectedCrc32) throw new InputError(`${name}: the program arrived damaged`);
  await board.ask(
    `${ECHO_OFF}require("Storage").erase("${SAVED_IMAGE}");print("<"+"load>");load()\n`,
    /<load>/,
    "starting the program",
  );
}

export function findEspruinoError(board: BoardConsole): ProgramError | undefined {
  const lines = board.lines();
  const at = lines.findIndex((line) => UNCAUGHT.test(line));
  if (at < 0) return undefined;
  const trace = lines.slice(at).flatMap((line) => /^\s*at .*\.bootcde:(\d+)/.exec(line)?.[1] ?? []);
  return { message: lines[at].replace(UNCAUGHT, ""), lines: trace.map(Number) };
}

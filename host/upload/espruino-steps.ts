/** What to say to Espruino around a transfer. It needs no Node API. */
import { InputError } from "../common/errors";
import { checkFlashRoom, OVERHEAD_BYTES } from "../common/flash";
import { type BoardConsole, ECHO_OFF } from "./console";
import type { Job } from "./send";
import { findFailure } from "./watch";

export const BOOT_FILE = ".bootcde";
/** What `save()` writes. It would start beside a new boot file, and `save()` throws while there is an old one. */
const SAVED_IMAGE = ".varimg";
const STORAGE = 'require("Storage")';
const CRC_POLYNOMIAL = 0xedb88320;

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

async function askNumber(board: BoardConsole, expression: string, step: string): Promise<number> {
  return Number((await board.ask(`${ECHO_OFF}print("<"+"is",${expression},">")\n`, /<is (-?\d+) >/, step))[1]);
}

async function erase(board: BoardConsole, file: string): Promise<void> {
  await askNumber(board, `${STORAGE}.erase("${file}")|0`, "erasing the earlier program");
}

/** The user's other files stay, and the earlier program makes room. */
async function askRoom(board: BoardConsole): Promise<number> {
  const sizeOf = (file: string): string => `(${STORAGE}.read("${file}")||"").length`;
  const unused = `${STORAGE}.getStats().totalBytes-${STORAGE}.getStats().fileBytes`;
  const room = await askNumber(board, `${unused}+${sizeOf(BOOT_FILE)}+${sizeOf(SAVED_IMAGE)}`, "measuring its flash");
  return Math.max(room - OVERHEAD_BYTES.espruino, 0);
}

export async function sendToEspruino(board: BoardConsole, job: Job): Promise<void> {
  const { name } = board.connection;
  const { code, toRam, saves, transport, progress } = job;
  if (!toRam) checkFlashRoom(code, await askRoom(board));
  if (!toRam || saves) await erase(board, toRam ? BOOT_FILE : SAVED_IMAGE);
  const stored = await transport({ board, code, toRam, progress });
  if (toRam) return;

  const refusal = findFailure(board, "espruino");
  if (refusal) throw new InputError(`${name}: the board could not store the program: ${refusal.message}`);
  const crc = await askNumber(board, `E.CRC32(${STORAGE}.read("${BOOT_FILE}")||"")>>>0`, "checking the program");
  if (crc !== crc32(stored)) throw new InputError(`${name}: the program arrived damaged`);
  board.isStoring = false;
  await board.ask(`${ECHO_OFF}print("<"+"load>");load()\n`, /<load>/, "starting the program");
}

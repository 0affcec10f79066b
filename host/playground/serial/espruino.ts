/** Writes a program to Espruino's boot file, a piece at a time. */
import { type BoardConsole, ECHO_OFF } from "../../upload/console";
import { BOOT_FILE, checkAndStart } from "../../upload/espruino-steps";
import { findFailure } from "../../upload/watch";

const PIECE_BYTES = 768;
const CRC_POLYNOMIAL = 0xedb88320;

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

export async function sendToEspruino(
  board: BoardConsole,
  code: string,
  progress: (fraction: number) => void,
): Promise<void> {
  const bytes = new TextEncoder().encode(code);
  // The reset happens once Espruino is idle, and ends with its banner.
  await board.ask(`${ECHO_OFF}reset()\n`, /espruino\.com[^]*>/, "stopping its program");
  board.isStoring = true;
  for (let at = 0; at < bytes.length && !findFailure(board, "espruino"); at += PIECE_BYTES) {
    const piece = btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES)));
    const write = `require("Storage").write("${BOOT_FILE}",atob("${piece}"),${at},${bytes.length})`;
    await board.ask(`${ECHO_OFF}${write}\n${ECHO_OFF}print("<"+"next>")\n`, /<next>/, "receiving the program");
    progress(Math.min((at + PIECE_BYTES) / bytes.length, 1));
  }
  await checkAndStart(board, crc32(bytes));
}

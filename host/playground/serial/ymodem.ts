/** The sending side of YMODEM, for one file, which is how Kaluma takes a program. */
import type { BoardConsole } from "../../upload/console";
import type { Transport } from "../../upload/transport";
import { InputError } from "../../common/errors";

const Code = {
  SHORT_BLOCK: 0x01,
  LONG_BLOCK: 0x02,
  END: 0x04,
  ACK: "\x06",
  NAK: "\x15",
  CANCEL: "\x18",
  READY: "C",
} as const;
const SHORT_BYTES = 128;
const LONG_BYTES = 1024;
const PADDING = 0x1a;
const CRC_POLYNOMIAL = 0x1021;
const ATTEMPTS = 5;
const STEP = "receiving the program";

export function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? CRC_POLYNOMIAL : 0)) & 0xffff;
  }
  return crc;
}

function block(number: number, content: Uint8Array, size: number, padding: number): Uint8Array {
  const data = new Uint8Array(size).fill(padding);
  data.set(content);
  const crc = crc16(data);
  return Uint8Array.of(
    size === SHORT_BYTES ? Code.SHORT_BLOCK : Code.LONG_BLOCK,
    number,
    ~number,
    ...data,
    crc >> 8,
    crc,
  );
}

/**
 * Kaluma answers a damaged block with a new "C", as it does each second without one, and it refuses a block that it has already.
 * So a block goes again only when it has had no acknowledgement by the second "C".
 */
async function deliver(board: BoardConsole, bytes: Uint8Array): Promise<void> {
  const has = (code: string, times = 1): boolean => board.received.split(code).length > times;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    board.received = "";
    void board.write(bytes);
    await board.until(() => has(Code.ACK) || has(Code.NAK) || has(Code.CANCEL) || has(Code.READY, 2), STEP);
    if (has(Code.ACK)) return;
    if (has(Code.CANCEL)) throw new InputError(`${board.connection.name}: the board cancelled the transfer`);
  }
  throw new InputError(`${board.connection.name}: the transfer failed: the board refused a block ${ATTEMPTS} times`);
}

/** The receiver must have been started. */
export async function sendFile(
  board: BoardConsole,
  name: string,
  content: Uint8Array,
  progress: (fraction: number) => void,
): Promise<void> {
  await board.until(() => board.received.endsWith(Code.READY), "starting the transfer");
  await deliver(board, block(0, new TextEncoder().encode(`${name}\0${content.length} `), SHORT_BYTES, 0));
  await board.until(() => board.received.endsWith(Code.READY), STEP);
  for (let at = 0; at < content.length; at += LONG_BYTES) {
    await deliver(board, block(at / LONG_BYTES + 1, content.subarray(at, at + LONG_BYTES), LONG_BYTES, PADDING));
    progress(Math.min((at + LONG_BYTES) / content.length, 1));
  }
  await deliver(board, Uint8Array.of(Code.END));
  await board.until(() => board.received.endsWith(Code.READY), STEP);
  await deliver(board, block(0, new Uint8Array(), SHORT_BYTES, 0));
}

export const kalumaTransport: Transport = async ({ board, code, progress }) => {
  const bytes = new TextEncoder().encode(code);
  board.command(".flash -w\r");
  await sendFile(board, "program.js", bytes, progress);
  return bytes;
};

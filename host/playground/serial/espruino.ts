/** Carries a program to Espruino through its console. */
import { ECHO_OFF, latin1 } from "../../upload/console";
import { BOOT_FILE } from "../../upload/espruino-steps";
import type { Transfer, Transport } from "../../upload/transport";
import { findFailure } from "../../upload/watch";

const PIECE_BYTES = 768;
const STEP = "receiving the program";
/** Its answer shows that the board has run all that came before it. */
const RECEIPT = { line: `${ECHO_OFF}print("<"+"next>")\n`, answer: /<next>/ };

async function writeBootFile({ board, progress }: Transfer, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length && !findFailure(board, "espruino"); at += PIECE_BYTES) {
    const piece = btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES)));
    const write = `require("Storage").write("${BOOT_FILE}",atob("${piece}"),${at},${bytes.length})`;
    await board.ask(`${ECHO_OFF}${write}\n${RECEIPT.line}`, RECEIPT.answer, STEP);
    progress(Math.min((at + PIECE_BYTES) / bytes.length, 1));
  }
}

/** The console runs each statement as its last line arrives, and ignores `ECHO_OFF` on the statement's later lines. */
async function typeIn({ board, code, progress }: Transfer): Promise<void> {
  const bytes = latin1(`${code}\n`.replace(/^(?=.)/gm, ECHO_OFF) + RECEIPT.line);
  board.received = "";
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    let isWritten = false;
    void board.write(bytes.subarray(at, at + PIECE_BYTES)).then(() => (isWritten = true));
    await board.until(() => isWritten, STEP);
    progress(Math.min((at + PIECE_BYTES) / bytes.length, 1));
  }
  await board.expect(RECEIPT.answer, STEP);
}

export const espruinoTransport: Transport = async (transfer) => {
  const bytes = new TextEncoder().encode(transfer.code);
  // The reset happens once Espruino is idle, and ends with its banner.
  await transfer.board.ask(`${ECHO_OFF}reset()\n`, /espruino\.com[^]*>/, "stopping its program");
  transfer.board.isStoring = true;
  await (transfer.toRam ? typeIn(transfer) : writeBootFile(transfer, bytes));
  return bytes;
};

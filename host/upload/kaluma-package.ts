/**
 * Uploads through `@kaluma/cli`. Its command reports success whatever happens, and needs a compiler for its own serial binding,
 * so its transfer code is given a port that is open already.
 */
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findPackage, loadPackage } from "./packages";
import type { MakersTransport, Transfer } from "./transport";

type Flash = (serial: object, code: string) => Promise<unknown>;

/** Version 1.0 has `write`, and later ones `flash`. */
function loadFlash(folder: string): Flash {
  const flash = join(folder, "lib", "flash.js");
  if (existsSync(flash)) return loadPackage<Flash>(flash);
  const { write } = loadPackage<{ write(serial: object, code: string, done: (error: unknown) => void): void }>(
    join(folder, "lib", "protocol.js"),
  );
  return (serial, code) =>
    new Promise((resolve, reject) => write(serial, code, (error) => (error ? reject(error) : resolve(undefined))));
}

/** As much of a `serialport` stream as the transfer uses. */
function serialFor({ board, progress }: Transfer, size: number): EventEmitter {
  let sent = 0;
  const serial = Object.assign(new EventEmitter(), {
    write(data: string | Buffer): void {
      void board.write(Buffer.from(data)).then(() => progress(Math.min((sent += data.length) / size, 1)));
    },
    drain: (done: () => void): void => done(),
  });
  board.connection.listen((bytes) => serial.emit("data", Buffer.from(bytes)));
  return serial;
}

export function kalumaPackage(): MakersTransport {
  const folder = findPackage("@kaluma/cli");
  const flash = loadFlash(folder);
  return {
    tool: `@kaluma/cli ${loadPackage<{ version: string }>(join(folder, "package.json")).version}`,
    async transport(transfer) {
      const bytes = Buffer.from(transfer.code);
      await flash(serialFor(transfer, bytes.length), transfer.code);
      return bytes;
    },
  };
}

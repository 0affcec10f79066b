/** A Web Serial port as a connection to a board. */
import type { Connection } from "../../upload/console";
import { InputError } from "../../common/errors";

const BAUD_RATE = 115200;
/** A port whose board reads nothing never finishes a write, and so never closes. */
const CLOSE_MS = 2000;

/** Asks the user for a port. It gives nothing if they choose none. */
export async function choosePort(): Promise<SerialPort | undefined> {
  if (!navigator.serial) {
    const remedy = isSecureContext ? "Use Chrome or Edge on a computer" : "Open the page over HTTPS or from localhost";
    throw new InputError(
      `This browser offers no Web Serial. ${remedy}, or download the program and send it with lcm upload.`,
    );
  }
  try {
    return await navigator.serial.requestPort();
  } catch (error) {
    if ((error as DOMException).name === "NotFoundError") return undefined;
    throw new InputError(`The browser gave no port: ${(error as Error).message}`);
  }
}

export async function connect(port: SerialPort): Promise<Connection> {
  await port.open({ baudRate: BAUD_RATE }).catch(() => undefined);
  if (!port.readable || !port.writable || port.readable.locked) {
    throw new InputError(
      "The port does not open. Disconnect any Web IDE or terminal that has it, and check that you may use serial ports.",
    );
  }
  const reader = port.readable.getReader();
  const writer = port.writable.getWriter();
  const listeners = new Set<(bytes: Uint8Array) => void>();
  const receive = async (): Promise<void> => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      for (const listener of listeners) listener(next.value);
    }
  };
  const release = async (): Promise<void> => {
    await Promise.allSettled([reader.cancel(), writer.abort()]);
    reader.releaseLock();
    writer.releaseLock();
    await port.close();
  };
  return {
    name: "Serial port",
    write: (bytes) => writer.write(bytes),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    lost: receive().catch(() => undefined),
    close: () =>
      Promise.race([release().catch(() => undefined), new Promise<void>((resolve) => setTimeout(resolve, CLOSE_MS))]),
  };
}

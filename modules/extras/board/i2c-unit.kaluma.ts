import type { Pin } from "../../hal/types";
import type { I2CBus } from "../../types/lcm-board";

/** Kaluma keeps only the low byte of a read's timeout. */
const TIMEOUT_MS = 255;

export const openUnit = (unit: number, sda: Pin, scl: Pin, baudrate: number): I2CBus => {
  const port = new (require("i2c").I2C)(unit, { sda, scl, baudrate });
  return {
    port,
    // A copy, since Kaluma would send the whole buffer behind a view.
    write: (address, bytes) => void port.write(new Uint8Array(bytes), address, TIMEOUT_MS),
    read: (address, count) => port.read(count, address, TIMEOUT_MS),
  };
};

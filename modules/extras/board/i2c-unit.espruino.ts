import type { Pin } from "../../hal/types";
import type { I2CBus } from "../../types/lcm-board";

export const openUnit = (unit: number, sda: Pin, scl: Pin, bitrate: number): I2CBus => {
  const port = unit < 0 ? new I2C() : (global["I2C" + (unit + 1)] as Espruino.Port);
  port.setup({ sda, scl, bitrate });
  return {
    port,
    write: (address, bytes) => port.writeTo(address, bytes as Uint8Array),
    read: (address, count) => port.readFrom(address, count),
  };
};

import type { Holder } from "../hal/types";
import type { I2cLink } from "./i2c";
import { createPort } from "./port.espruino";
import { Role, type Wiring } from "./types";

/** Espruino's software I2C keeps the standard's times only at this rate or less. */
const SOFTWARE_HZ = 50_000;
/** A hardware unit gives up after 50 ms, which a long transfer takes below this rate. */
const SLOWEST_UNIT_HZ = 100_000;

const writeMethod =
  (write: (bytes: Uint8Array) => void): I2cLink["write"] =>
  (bytes) => {
    try {
      write(bytes);
      return true;
    } catch {
      return false;
    }
  };

export const createI2cLink = (wiring: Wiring, holder: Holder, address: number, hz: number): I2cLink => {
  if (hz < SLOWEST_UNIT_HZ && wiring.shared == null) wiring.unit = -1;
  const settings = {
    scl: wiring.roles[Role.Strobe][0],
    sda: wiring.roles[Role.Data][0],
    bitrate: wiring.unit < 0 ? Math.min(hz, SOFTWARE_HZ) : hz,
  };
  const port = createPort("I2C", wiring, holder, settings);
  return {
    claim: port.claim,
    release: port.release,
    write: writeMethod(port.device.writeTo.bind(port.device, address)),
  };
};

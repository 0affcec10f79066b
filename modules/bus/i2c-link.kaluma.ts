import type { Holder } from "../hal/types";
import type { I2cLink } from "./i2c";
import defer * as byHand from "./i2c-plain";
import defer * as ports from "./port.kaluma";
import { markSlow, NO_UNIT } from "./slow-path";
import { Role, type Wiring } from "./types";

const DEFAULT_HZ = 100_000;
/** More than the longest transfer takes at the slowest clock. */
const TIMEOUT_MS = 500;

export const createI2cLink = (wiring: Wiring, holder: Holder, address: number, baudrate: number): I2cLink => {
  const settings = { scl: wiring.roles[Role.Strobe][0], sda: wiring.roles[Role.Data][0], baudrate };
  const port = ports.createPort(require("i2c").I2C, "i2c", wiring, holder, settings, DEFAULT_HZ);
  if (!port) markSlow(wiring, NO_UNIT);
  let device: Kaluma.Port | undefined;
  return {
    claim: () => {
      device = port?.claim();
    },
    write: (bytes) => {
      if (!device) return byHand.plainWrite(wiring, address, bytes);
      try {
        device.write(bytes, address, TIMEOUT_MS);
        return true;
      } catch {
        return false;
      }
    },
    release: () => port?.release(),
  };
};

import { fail, within } from "../../hal/errors";
import { inRange } from "../../hal/numbers";
import type { I2CBus, I2CSettings } from "../../types/lcm-board";
import { openUnit } from "./i2c-unit";
import { toPin } from "./pins";

const DEFAULT_HZ = 100_000;
const LAST_ADDRESS = 0x7f;

/** On the Raspberry Pi boards the pins repeat in fours: SDA and SCL of unit 0, and then of unit 1. Others get -1. */
const unitOf = (sda: number | string, scl: number | string): number => {
  if (typeof sda == "string") return -1;
  if (sda % 2 || +scl % 4 != (sda % 4) + 1) fail("no I2C unit has SDA on pin " + sda + " and SCL on pin " + scl);
  return (sda % 4) / 2;
};

const namingDevice =
  <Argument, Result>(transfer: (address: number, argument: Argument) => Result): typeof transfer =>
  (address, argument) => {
    within("the address", address, LAST_ADDRESS);
    try {
      return transfer(address, argument);
    } catch (error) {
      return fail("the I2C device 0x" + address.toString(16) + " does not answer (" + error + ")");
    }
  };

export const openBus = (settings: I2CSettings): I2CBus => {
  if (!settings || settings.sda == null || settings.scl == null) fail("openI2C needs pins, such as { sda: 4, scl: 5 }");
  const sda = toPin(settings.sda);
  const scl = toPin(settings.scl);
  const hz = inRange("baudrate", settings.baudrate === undefined ? DEFAULT_HZ : settings.baudrate, 1000, 1e6);
  const bus = openUnit(unitOf(sda, scl), sda, scl, hz);
  return { port: bus.port, write: namingDevice(bus.write), read: namingDevice(bus.read) };
};

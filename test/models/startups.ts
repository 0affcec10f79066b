/** Each sheet's start-up, which must work from any state. */
import type { BusName } from "../../modules/catalogue";
import { Host, I2cHost, MS, ParallelHost, SpiHost, US } from "./hosts";

export function startSt7066<H extends ParallelHost | I2cHost>(host: H) {
  const half = (byte: number) =>
    (host instanceof I2cHost ? host.nibble(false, byte) : host.cycle(false, byte)).wait(2 * MS);
  host.wait(40 * MS).gap = 37 * US;
  for (const byte of host.bus === "8bit" ? [0x30, 0x30, 0x30] : [0x30, 0x30, 0x30, 0x20]) half(byte);
  host
    .command(host.bus === "8bit" ? 0x38 : 0x28, 0x01)
    .wait(2 * MS)
    .command(0x06, 0x0c);
  return host;
}

export function startSt7032(host: I2cHost) {
  return host
    .wait(40 * MS)
    .command(0x39, 0x08, 0x14, 0x70, 0x56, 0x6c)
    .wait(200 * MS)
    .command(0x38, 0x01)
    .wait(2 * MS)
    .command(0x06, 0x0c);
}

export function startSt7571<H extends Host>(host: H) {
  host.set("/RESET", 0, 10 * US).set("/RESET", 1, 10 * US);
  if (host instanceof ParallelHost) host.set("/CS", 0, US);
  return host.command(0xc8, 0xab, 0x26, 0x81, 45, 0x57, 0x2c, 0x2e, 0x2f, 0xaf);
}

export function startUc1604(host: SpiHost) {
  return host
    .wait(6 * MS)
    .command(0xe3, 0xae, 0xe2, 0xeb, 0x2e, 0x81, 151, 0xc4, 0x40, 0xa4, 0xa6, 0x84, 0xf1, 63, 0xaf);
}

export function startSbn1661(host: ParallelHost) {
  host.strobes = ["CS1", "CS2"];
  return host.command(0xee, 0xe2, 0xa0, 0xa4, 0xa9, 0xaf);
}

export const st7066 = (bus: BusName = "8bit", name = "gfc1602g") => startSt7066(new ParallelHost(name, { bus }));
export const backpack = (name = "pcf8574-16x2") => startSt7066(new I2cHost(name));
export const st7032 = (supplyVolts?: number) => startSt7032(new I2cHost("gfa1602b", { supplyVolts }));
export const st7571Parallel = (bus: BusName) => startSt7571(new ParallelHost("gfg128128da", { bus }));
export const st7571 = (bus: BusName = "spi4", name = "gfg128128da") => startSt7571(new SpiHost(name, { bus }));
export const uc1604 = (name = "gfg192065b", supplyVolts?: number) => startUc1604(new SpiHost(name, { supplyVolts }));
export const sbn1661 = () => startSbn1661(new ParallelHost("gfe122032i"));

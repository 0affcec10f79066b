/** The registers of the RP2350 and the STM32F401 that machine code may use, on the RP2040 that stands in for them. */
import type { Fake } from "../fake";

const CPUID = 0xe000ed00;
const CORES = { rp2040: 0x410cc601, rp2350: 0x411fd210, stm32f401: 0x410fc241 } as const;

/** From the RP2350's address to the RP2040's: SIO's GPIO_IN, GPIO_OUT and its set, clear and xor. */
const RP2350_GPIO = new Map([
  [0xd0000004, 0xd0000004],
  [0xd0000010, 0xd0000010],
  [0xd0000018, 0xd0000014],
  [0xd0000020, 0xd0000018],
  [0xd0000028, 0xd000001c],
]);
const RP2350_SPI = new Map([
  [0x40080000, 0x4003c000],
  [0x40088000, 0x40040000],
]);
const SPI_REGISTERS = 0x3f;
const STM32_BSRR = new Map([
  [0x40020018, "A"],
  [0x40020418, "B"],
]);
const PINS_IN_PORT = 16;

/** The simulated chip's address of a board's register, if it has one. */
export function registerAddress({ desk: { board } }: Fake, address: number): number | undefined {
  if (board.chip === "rp2040") return address;
  if (board.chip !== "rp2350") return undefined;
  const offset = address & SPI_REGISTERS;
  const spi = RP2350_SPI.get(address - offset);
  return spi === undefined ? RP2350_GPIO.get(address) : spi + offset;
}

/** The value of a register that the simulated chip has not, or has with another value. */
export function readOwnRegister({ desk: { board } }: Fake, address: number): number | undefined {
  return address === CPUID ? CORES[board.chip] : undefined;
}

/** Returns whether it was such a register. The low half of an STM32's BSRR sets pins, and the high half clears them. */
export function writeOwnRegister({ desk, hardware }: Fake, address: number, bytes: number, value: number): boolean {
  const offset = address % 4;
  const port = desk.board.chip === "stm32f401" && STM32_BSRR.get(address - offset);
  if (!port) return false;
  const bits = (value & (2 ** (8 * bytes) - 1)) << (8 * offset);
  for (let bit = 2 * PINS_IN_PORT; bit--;) {
    const pad = (bits >>> bit) & 1 ? desk.pinNames.indexOf(port + (bit % PINS_IN_PORT)) : -1;
    if (pad >= 0) hardware.put(pad, bit < PINS_IN_PORT);
  }
  return true;
}

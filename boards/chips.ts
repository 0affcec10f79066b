import type { Board, Runtime } from "./types";

export interface ChipFacts {
  /** The clock that the firmwares set. */
  readonly mhz: number;
  /** How each runtime tells it: Kaluma's `process.arch`, and for Espruino the part number in the core's CPUID. */
  readonly processor: Readonly<Partial<Record<Runtime, string | number>>>;
  /** The fewest cycles that a `subs` and a taken branch may last. */
  readonly loopCycles: number;
  /** The registers that set and clear pins. An STM32's are the halves of port A's BSRR. */
  readonly gpioSet: number;
  readonly gpioClear: number;
  /** Where the SPI units are Arm's PL022, which the flush kernel can drive. */
  readonly firstSpi?: number;
  readonly spiStride?: number;
}

export const chips: Readonly<Record<Board["chip"], ChipFacts>> = {
  rp2040: {
    mhz: 125,
    processor: { kaluma: "cortex-m0-plus", espruino: 0xc60 },
    loopCycles: 3,
    gpioSet: 0xd0000014,
    gpioClear: 0xd0000018,
    firstSpi: 0x4003c000,
    spiStride: 0x4000,
  },
  rp2350: {
    mhz: 150,
    processor: { kaluma: "cortex-m33", espruino: 0xd21 },
    loopCycles: 2,
    gpioSet: 0xd0000018,
    gpioClear: 0xd0000020,
    firstSpi: 0x40080000,
    spiStride: 0x8000,
  },
  stm32f401: { mhz: 84, processor: { espruino: 0xc24 }, loopCycles: 3, gpioSet: 0x40020018, gpioClear: 0x4002001a },
};

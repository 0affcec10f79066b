/**
 * How a controller's status and RAM are read.
 * @startup
 */
import type { Chip } from "../../types/chips";
import type { CharacterStatus, GraphicStatus } from "../../types/lcm-read";
import defer * as sbn1661 from "../sbn1661/reading";
import defer * as st7066 from "../st7066/reading";
import type { Driver } from "../types";
import defer * as uc1604 from "../uc1604/reading";

interface AnyReading {
  /** How many bytes to drop when RAM is read after a new address. */
  readonly dummyBytes: number;
  decodeStatus(raw: number[]): CharacterStatus | GraphicStatus;
}

/** A command announces each read, and the controller then answers on the data line. */
export interface SerialReading extends AnyReading {
  readonly serial: true;
  readonly statusCommand: number;
  readonly statusBytes: number;
  readonly dataCommand: number;
}

/** R/W turns the bus around. Each chip of the panel has a status byte. */
export interface ParallelReading extends AnyReading {
  readonly serial: false;
  readonly busyBit: number;
  /** Whether reading a byte of RAM makes the controller busy. */
  readonly busyAfterRead: boolean;
}

export type Reading = SerialReading | ParallelReading;

const READINGS: Record<Chip, () => Reading | undefined> = {
  st7066: () => st7066.reading,
  // Nothing can be read over I2C.
  st7032: () => undefined,
  // Its sheet has no instruction that reads the status or the RAM.
  st7571: () => undefined,
  uc1604: () => uc1604.reading,
  sbn1661: () => sbn1661.reading,
};

export const readingOf = (driver: Driver): Reading | undefined => READINGS[driver.chip]();

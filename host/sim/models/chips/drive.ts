import type { Module } from "../../../../modules/catalogue";
import type { Concern } from "../log";

export function roundVolts(volts: number): number {
  return Math.round(volts * 100) / 100;
}

/** Compares a chip's bias and drive voltage with what the glass needs and the chip can bear. */
export function driveConcerns(module: Module, bias: number, volts: number, ratedVolts: number): Concern[] {
  const { min, max } = module.driveVolts;
  const concerns: Concern[] = [];
  if (bias !== module.bias)
    concerns.push({ rule: "bias", message: `the bias is 1/${bias}; this glass needs 1/${module.bias}` });
  if (volts < min || volts > max)
    concerns.push({
      rule: "drive-voltage",
      message: `the drive voltage is ${volts} V; this glass needs ${min} to ${max} V`,
    });
  if (volts > ratedVolts)
    concerns.push({
      rule: "rating",
      message: `the drive voltage is ${volts} V; the chip is rated for ${ratedVolts} V`,
    });
  return concerns;
}

import type { Gauge } from "../../../types/lcm-ui";

/** Where a value lies in a gauge's range, from 0 to 1. What is no number lies at 0. */
export const fractionOf = (gauge: Pick<Gauge, "min" | "max">, value: unknown): number =>
  typeof value == "number" && value > gauge.min! ? Math.min(1, (value - gauge.min!) / (gauge.max! - gauge.min!)) : 0;

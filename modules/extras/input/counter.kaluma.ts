/**
 * Sets a state machine up to count an encoder's edges.
 * @startup
 */
import { fail } from "../../hal/errors";
import { type ClaimedMachine, claimMachine, Pio } from "../../hal/pio.kaluma";
import type { Pin } from "../../hal/types";
import quadrature from "./quadrature.pio";

const PIO_HZ = 1e6;

/** It does not run yet. */
export const claimCounter = (a: Pin, b: Pin): ClaimedMachine => {
  const machine = claimMachine(quadrature);
  if (typeof machine == "string") return fail("an encoder needs PIO, but " + machine);
  machine.configure({
    freq: PIO_HZ,
    offset: machine.origin,
    wrap: quadrature.length - 1,
    inBase: a,
    jmpPin: b,
    inShiftDir: Pio.ShiftLeft,
  });
  return machine;
};

/** I2C on any two pins, moved by JavaScript at less than 100 kHz. */
import { openDrain, pause } from "../hal/system";
import type { Pin } from "../hal/types";
import { Role, type Wiring } from "./types";

const move = (pin: Pin, level: number): void => {
  openDrain(pin, level);
  pause(5);
};

/** Gives whether every byte was acknowledged. */
export const plainWrite = (wiring: Wiring, address: number, bytes: ArrayLike<number>): boolean => {
  const clock = wiring.roles[Role.Strobe][0];
  const data = wiring.roles[Role.Data][0];
  const pulse = (level: number): number => {
    move(clock, 0);
    move(data, level);
    move(clock, 1);
    return digitalRead(data);
  };
  let refused = 0;
  move(data, 1);
  move(clock, 1);
  // A restart may have left the panel in the middle of an acknowledge.
  if (!digitalRead(data)) pulse(1);
  move(data, 0);
  for (let index = -1; index < bytes.length && !refused; index++) {
    const bits = ((index < 0 ? address << 1 : bytes[index]) << 1) | 1;
    for (let bit = 9; bit--;) refused = pulse((bits >> bit) & 1);
  }
  pulse(0);
  move(data, 1);
  return !refused;
};

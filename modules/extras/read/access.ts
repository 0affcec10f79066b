/** What all readers share: taking the pins from the bus, and giving them back. */
import { type Core, fail, type GraphicBus, isUp, Role } from "../../extension";
import type { Pin } from "../../hal/types";
import type { CharacterStatus, GraphicStatus } from "../../types/lcm-read";
import defer * as bitBang from "../shared/pins/bit-bang";
import type { Gpio } from "../shared/pins/types";

/** A controller's read cycles on its bus. */
export interface Reader {
  readStatus(): CharacterStatus | GraphicStatus;
  waitReady(): void;
  /** Reads from the address that was set last. */
  readRam(count: number, chip: number): number[];
}

export const idleLevel = (core: Core, pin: Pin): number => core.wiring.idle.find((line) => line[0] == pin)![1];

export const needUp = (core: Core): void => {
  if (!isUp(core)) fail("nothing can be read until the panel is up");
};

/** `work` starts and ends with the strobes and the register pin at rest, and the data lines driven. */
export const withLines = <Result>(core: Core, work: (gpio: Gpio) => Result): Result => {
  const roles = core.wiring.roles;
  const bus = core.bus as GraphicBus;
  const lines = roles[Role.Strobe].concat(roles[Role.Register], roles[Role.Data]);
  needUp(core);
  return bitBang.withGpio(lines, (gpio) => {
    const rest = (): void => lines.forEach((pin) => gpio.takeLine(pin, idleLevel(core, pin)));
    rest();
    try {
      return work(gpio);
    } finally {
      digitalWrite(roles[Role.Select], 1);
      digitalWrite(roles[Role.Direction], 0);
      rest();
      bus.held = false;
      bus.claim();
      // Another device on a shared bus needs the pins back now.
      if (bus.transact) bus.transact(() => {});
    }
  });
};

export const collect = (count: number, next: () => number): number[] => {
  const values: number[] = [];
  while (values.length < count) values.push(next());
  return values;
};

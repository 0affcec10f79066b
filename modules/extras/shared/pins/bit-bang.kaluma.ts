/** Kaluma never gives a pin back to `digitalWrite` once SPI or PIO has had it. A state machine that never runs moves such pins. */
import { fail } from "../../../hal/errors";
import { busLock } from "../../../hal/interrupts.kaluma";
import defer * as machines from "../../../hal/pio.kaluma";
import { registry } from "../../../hal/registry";
import { output } from "../../../hal/system";
import type { WithGpio, Gpio } from "./types";

const INPUT_PULLDOWN = 3;

export const withGpio: WithGpio = (pins, work) => {
  if (busLock().sending) fail("this call cannot interrupt a transfer: set a flag in the callback instead");
  const write = digitalWrite;
  const machine = pins.some((pin) => registry[pin]) && machines.claimMachine();
  if (typeof machine == "string") return fail("no PIO state machine is free to move the pins");
  const setPins = machine && machine.method("setPins");
  const moveLine: Gpio["moveLine"] = (pin, level) =>
    setPins && registry[pin] ? setPins(level << +pin, 1 << +pin) : write(pin, level);
  try {
    return work({
      moveLine,
      takeLine: (pin, level) => {
        moveLine(pin, level);
        output(pin, level);
        if (machine && registry[pin]) machine.configure({ offset: 0, setBase: pin });
      },
      freeLine: (pin, pullDown) => {
        // The pulls belong to the pad, whoever has the pin.
        pinMode(pin, pullDown ? INPUT_PULLDOWN : INPUT);
        if (machine && registry[pin]) machine.configure({ offset: 0, inBase: pin });
      },
    });
  } finally {
    if (machine) machine.release();
  }
};

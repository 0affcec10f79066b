/** Kaluma never gives a pin back to `digitalWrite` once SPI or PIO has had it. A state machine that never runs moves such pins. */
import { fail } from "../../../extension";
import { registry } from "../../../hal/registry";
import { output } from "../../../hal/system";
import type { ByHand, Hand } from "./types";

const INPUT_PULLDOWN = 3;

/** Counts as loaded in both blocks, so it takes no program memory. */
const NO_PROGRAM = {
  code: [0],
  labels: {},
  sideset: 0,
  _pio: [{ offset: 0 }, { offset: 0 }],
} as unknown as Kaluma.Assembly;

export const byHand: ByHand = (pins, work) => {
  const { StateMachine } = require("rp2");
  const [id] = StateMachine.ids;
  const write = digitalWrite;
  const configure = (settings: Kaluma.MachineSettings): Kaluma.StateMachine => {
    const machine = new StateMachine(id, NO_PROGRAM, { offset: 0, ...settings });
    // The constructor has taken the id.
    StateMachine.ids.unshift(id);
    return machine;
  };
  const machine =
    pins.some((pin) => registry[pin]) &&
    (id == null ? fail("no PIO state machine is free to move the pins") : configure({}));
  const moveLine: Hand["moveLine"] = (pin, level) =>
    machine && registry[pin] ? machine.setPins(level << +pin, 1 << +pin) : write(pin, level);
  return work({
    moveLine,
    takeLine: (pin, level) => {
      moveLine(pin, level);
      output(pin, level);
      if (registry[pin]) configure({ setBase: pin });
    },
    freeLine: (pin, pullDown) => {
      // The pulls belong to the pad, whoever has the pin.
      pinMode(pin, pullDown ? INPUT_PULLDOWN : INPUT);
      if (registry[pin]) configure({ inBase: pin });
    },
  });
};

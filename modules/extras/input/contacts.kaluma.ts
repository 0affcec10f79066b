/** Kaluma polls its watches between callbacks and misses edges meanwhile, so PIO counts an encoder's. */
import { fail } from "../../extension";
import defer * as machines from "../../hal/pio.kaluma";
import { Pio } from "../../hal/pio.kaluma";
import quadrature from "./quadrature.pio";
import type { Contacts } from "./types";

const POLL_MS = 10;
const PIO_HZ = 1e6;

const enum Instruction {
  InHalfOfX = 0x4030,
  InHalfOfY = 0x4050,
  Push = 0x8000,
}

export const pull: Contacts["pull"] = (pin, activeHigh) => pinMode(pin, activeHigh ? INPUT_PULLDOWN : INPUT_PULLUP);

export const watchLevel: Contacts["watchLevel"] = (pin, debounceMs, listener) => {
  const watch = setWatch(() => listener(digitalRead(pin)), pin, CHANGE, debounceMs);
  return () => clearWatch(watch);
};

export const countEdges: Contacts["countEdges"] = (a, b, listener) => {
  const machine = machines.claimMachine(quadrature);
  if (typeof machine == "string") return fail("an encoder needs PIO, but " + machine);
  const exec = machine.method("exec");
  const get = machine.method("get");
  const waiting = machine.method("rxfifo");
  /** Forward less backward edges, in 16 bits. */
  const readCount = (): number => {
    exec(Instruction.InHalfOfX);
    exec(Instruction.InHalfOfY);
    exec(Instruction.Push);
    const word = waiting() ? get() : fail("the encoder's PIO state machine does not answer");
    return (word & 0xffff) - (word >>> 16);
  };
  machine.configure({
    freq: PIO_HZ,
    offset: machine.origin,
    wrap: quadrature.length - 1,
    inBase: a,
    jmpPin: b,
    inShiftDir: Pio.ShiftLeft,
  });
  machine.method("active")(true);
  let counted = readCount();
  const timer = setInterval(() => {
    const count = readCount();
    const edges = ((count - counted) << 16) >> 16;
    counted = count;
    if (edges) listener(edges);
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    machine.release();
  };
};

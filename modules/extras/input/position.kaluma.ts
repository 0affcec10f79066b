/**
 * Kaluma polls its watches between callbacks and misses edges meanwhile, so PIO counts A's. B's level tells the rest.
 * @startup
 */
import { fail } from "../../hal/errors";
import defer * as counter from "./counter.kaluma";
import { notify } from "./notify.kaluma";
import type { WatchPosition } from "./types";

const POLL_MS = 10;

const enum Instruction {
  InHalfOfX = 0x4030,
  InHalfOfY = 0x4050,
  Push = 0x8000,
}

export const watchPosition: WatchPosition = (a, b, _needsB, listener) => {
  const machine = counter.claimCounter(a, b);
  const exec = machine.method("exec");
  const get = machine.method("get");
  const waiting = machine.method("rxfifo");
  const release = machine.release;
  /** Forward less backward edges, in 16 bits. */
  const readCount = (): number => {
    exec(Instruction.InHalfOfX);
    exec(Instruction.InHalfOfY);
    exec(Instruction.Push);
    const word = waiting() ? get() : fail("the encoder's PIO state machine does not answer");
    return (word & 0xffff) - (word >>> 16);
  };
  // The program starts as if A were high, and counts an edge if it is not. So `aEdges` is even whenever A is high.
  let counted = readCount();
  let aEdges = 0;
  let reported: number | undefined;
  const poll = (): void => {
    const count = readCount();
    aEdges += ((count - counted) << 16) >> 16;
    counted = count;
    const levelsDiffer = (aEdges & 1) == digitalRead(b);
    const position = 2 * aEdges - (levelsDiffer ? 1 : 0);
    if (position === reported) return;
    reported = position;
    notify(listener, position);
  };
  machine.method("active")(true);
  poll();
  const timer = setInterval(poll, POLL_MS);
  return () => {
    clearInterval(timer);
    release();
  };
};

/** A callback of `attachInterrupt` runs in the middle of other code. What it sends waits until the transfer under way has ended. */
import { registry } from "./registry";
import type { Interrupts } from "./types";

export interface Lock {
  sending: boolean;
  waiting?: (() => void)[];
}

/** One for all displays, as they may share pins. */
export const lock = (registry["lock"] = registry["lock"] || { sending: false, waiting: undefined }) as Lock;

export const defer = (work: () => void): void => {
  (lock.waiting = lock.waiting || []).push(work);
};

export const catchUp = (): void => {
  for (let work; (work = lock.waiting && lock.waiting.shift());) work();
  lock.waiting = undefined;
};

const inTurn = (turn: Lock, send: (first: unknown, second: unknown) => void): typeof send => {
  const guarded: typeof send = (first, second) => {
    if (turn.sending) return defer(guarded.bind(0, first, second));
    turn.sending = true;
    try {
      send(first, second);
    } finally {
      turn.sending = false;
      if (turn.waiting) catchUp();
    }
  };
  return guarded;
};

export const exclusive: Interrupts["exclusive"] = (send) => inTurn(lock, send as never) as never;

export const whenIdle: Interrupts["whenIdle"] = (work) => () => (lock.sending ? defer(work) : work());

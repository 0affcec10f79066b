/** A callback of `attachInterrupt` runs in the middle of other code. What it sends waits until the transfer under way has ended. */
import { registry } from "./registry";
import type { Interrupts } from "./types";

export interface Lock {
  sending: boolean;
  waiting?: (() => void)[];
}

/** One for all displays, as they may share pins. */
export const busLock = (): Lock =>
  (registry["lock"] = registry["lock"] || { sending: false, waiting: undefined }) as Lock;

export const defer = (lock: Lock, work: () => void): void => {
  (lock.waiting = lock.waiting || []).push(work);
};

export const catchUp = (lock: Lock): void => {
  for (let work; (work = lock.waiting && lock.waiting.shift());) work();
  lock.waiting = undefined;
};

export const exclusive: Interrupts["exclusive"] = (send) => {
  const lock = busLock();
  const guarded = (first: never, second: never): void => {
    if (lock.sending) return defer(lock, guarded.bind(0, first, second));
    lock.sending = true;
    try {
      send(first, second);
    } finally {
      lock.sending = false;
      if (lock.waiting) catchUp(lock);
    }
  };
  return guarded as typeof send;
};

export const whenIdle: Interrupts["whenIdle"] = (work) => {
  const lock = busLock();
  return () => (lock.sending ? defer(lock, work) : work());
};

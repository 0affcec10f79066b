/** A timer that runs only while it is wanted and the display is awake. It outlasts a tick that throws. */
import { coreOf } from "../../extension";
import type { Display } from "../../types/display";

/** Gives a function that says whether the timer is wanted. */
export const createInterval = (display: Display, periodMs: number, tick: () => void): ((wanted: unknown) => void) => {
  const core = coreOf(display);
  let timer = 0;
  /** Set while the timer is wanted. */
  let unhook: (() => void) | undefined;

  const settle = (): void => {
    if (unhook && core.up && !core.sleeping && !core.closed) timer = timer || setTimeout(fire, periodMs);
    else if (timer) {
      clearTimeout(timer);
      timer = 0;
    }
  };
  const fire = (): void => {
    timer = setTimeout(fire, periodMs);
    tick();
  };
  const onState = (next: () => void): void => {
    next();
    settle();
  };
  return (wanted) => {
    if (!wanted == !unhook) return;
    if (unhook) unhook();
    unhook = wanted ? core.hook("state", onState) : undefined;
    settle();
  };
};

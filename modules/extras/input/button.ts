/** Turns a button's levels into its events. @seldom */
import type { Pin } from "../../hal/types";
import type { ButtonEvent } from "../../types/lcm-input";
import { watchLevel } from "./levels";
import type { Stop } from "./types";

export const watchPresses = (
  pin: Pin,
  listener: (event: ButtonEvent) => void,
  activeHigh: boolean,
  debounceMs: number,
  longMs: number,
  repeatMs: number,
): Stop => {
  let down = false;
  let long = false;
  let timer = 0;
  const cancel = (): void => {
    if (timer) clearTimeout(timer);
    timer = 0;
  };
  const hold = (): void => {
    const event = long ? "repeat" : "long";
    long = true;
    timer = repeatMs && setTimeout(hold, repeatMs);
    listener(event);
  };
  const unwatch = watchLevel(pin, debounceMs, (level) => {
    if (down == (!level == !activeHigh)) return;
    down = !down;
    cancel();
    if (down) {
      long = false;
      timer = setTimeout(hold, longMs);
    }
    listener(down ? "press" : "release");
    if (!down && !long) listener("click");
  });
  return () => {
    // No click follows a release in which the button is stopped.
    long = true;
    cancel();
    unwatch();
  };
};

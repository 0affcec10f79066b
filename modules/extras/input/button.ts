import type { Pin } from "../../hal/types";
import type { ButtonEvent, ButtonSettings } from "../../types/lcm-input";
import { inRange } from "../../hal/numbers";
import { pull, watchLevel } from "./contacts";
import type { Stop } from "./types";

const LONGEST_MS = 60_000;

const duration = (name: string, ms: number | undefined, usual: number): number =>
  ms === undefined ? usual : inRange(name, ms, 0, LONGEST_MS);

export const watchButton = (pin: Pin, listener: (event: ButtonEvent) => void, settings: ButtonSettings): Stop => {
  const debounceMs = duration("debounceMs", settings.debounceMs, 20);
  const longMs = duration("longMs", settings.longMs, 500);
  const repeatMs = duration("repeatMs", settings.repeatMs, 120);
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
  pull(pin, settings.activeHigh);
  const unwatch = watchLevel(pin, debounceMs, (level) => {
    if (down == (!level == !settings.activeHigh)) return;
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

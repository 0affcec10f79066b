/** What stays of a watch once it is set up: the way to stop it, and the listeners of `navigate`. */
import type { Pin } from "../../hal/types";
import type { ButtonEvent, Navigable, Watcher } from "../../types/lcm-input";
import type { SwitchedCore } from "../shared/pins/switches";
import type { Stop } from "./types";

/** Holds the pins until the watch is stopped or the display is closed. */
export const keepWatch = (core: SwitchedCore, pins: Pin[], stopWatch: Stop): Watcher => {
  let isStopped = false;
  const stop = (): void => {
    if (isStopped) return;
    isStopped = true;
    stopWatch();
    core.contactPins = core.contactPins!.filter((pin) => !pins.includes(pin));
    unhook();
  };
  const unhook = core.hook("close", (next) => {
    stop();
    next();
  });
  core.contactPins = pins.concat(core.contactPins || []);
  return { stop };
};

export const stopper = (watchers: Watcher[]) => (): void => watchers.forEach((watcher) => watcher.stop());

export const turnListener =
  (target: Navigable) =>
  (detents: number): void =>
    target.turn(detents);

/** Up and down repeat. Without a back button, a long select goes back. */
export const moveListener =
  (target: Navigable, move: "up" | "down" | "select" | "back", hasBack: boolean) =>
  (event: ButtonEvent): void => {
    if (move == "select" && !hasBack) {
      if (event == "click") target.select();
      if (event == "long") target.back();
    } else if (event == "press" || ((move == "up" || move == "down") && (event == "long" || event == "repeat"))) {
      target[move]();
    }
  };

/** The methods that every display has. What they seldom need stays in flash. @startup */
import { whenIdle } from "../hal/interrupts";
import { acrossSave } from "../hal/system";
import type { Display } from "../types/display";
import defer * as closing from "./close";
import { isUp } from "./contract";
import defer * as extras from "./extras";
import defer * as starting from "./start";
import { announce, halt, runHooks, sendMode } from "./state";
import type { Core } from "./types";

/** Gives the core its own methods too. `sendContent` sends all that the glass should show. */
export const lifecycleMethods = (core: Core, sendContent: () => void): Omit<Display, "slowPath" | "core"> => {
  const recover = (): void => {
    isUp(core);
    halt(core);
    starting.start(core, true);
  };
  const setSleeping = (sleeping: boolean): void => {
    core.sleeping = sleeping;
    announce(core);
    if (isUp(core)) sendMode(core);
  };
  let wasRunning = false;
  core.stopWatching = acrossSave(
    () => {
      wasRunning = !!(core.up || core.timer);
      halt(core);
    },
    () => {
      // `onInit` runs first, and may connect again.
      if (wasRunning) core.timer = setTimeout(() => starting.start(core, !core.ready), 0);
      wasRunning = false;
    },
  );
  core.hook = (event, hook) => extras.addHook(core, event, hook);
  core.restore = runHooks.bind(0, core, "restore", sendContent);
  core.halt = halt.bind(0, core);
  core.drop = () => closing.drop(core);
  return {
    recover: whenIdle(recover),
    sleep: setSleeping.bind(0, true),
    wake: setSleeping.bind(0, false),
    close: whenIdle(() => {
      if (core.timer) recover();
      if (!core.closed) core.drop();
    }),
    use: (extra, settings) => extras.use(core, extra as never, settings) as never,
  };
};

/** Starts a panel from any state: its pins, its reset, the driver's script, and then its content. @startup */
import { Role } from "../bus/types";
import { now, output, pause } from "../hal/system";
import { announce, sendMode } from "./state";
import type { Core } from "./types";

const RESET_MS = 1;

/** The steps before those of the driver's script. */
const enum Stage {
  Pins = -3,
  ResetLow,
  ResetHigh,
}

/** Takes a step, and gives the milliseconds to wait after it. */
const takeStep = (core: Core, index: number): number => {
  if (index == Stage.Pins) core.wiring.idle.forEach((line) => output(line[0], line[1]));
  else if (index < 0) digitalWrite(core.wiring.roles[Role.Reset], index - Stage.ResetLow);
  if (index < 0) return index == Stage.ResetHigh ? core.driver.settleMs : RESET_MS;
  if (!index) core.bus.claim();
  core.bus.command(core.driver.script[index][0]);
  return core.driver.script[index][1];
};

const finish = (core: Core): void => {
  for (const name in core.kept) core.bus.command(core.kept[name]);
  core.restore();
  sendMode(core);
  core.up = true;
  announce(core);
  const ready = core.ready;
  core.ready = undefined;
  if (ready) ready(core.user as never);
};

const runFrom = (core: Core, index: number, blocking: boolean): void => {
  core.timer = 0;
  if (index == core.driver.script.length) return finish(core);
  const waitMs = takeStep(core, index);
  // Kaluma counts a timeout from when the running callback began, so a timer may fire early.
  const due = now() + waitMs * 1e3;
  const next = (): void => {
    pause(due - now());
    runFrom(core, index + 1, blocking);
  };
  if (blocking) next();
  else core.timer = setTimeout(next, waitMs);
};

export const start = (core: Core, blocking: boolean): void => runFrom(core, Stage.Pins, blocking);

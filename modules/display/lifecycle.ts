/** Starting, sleeping and closing: the same for every module. */
import { Role } from "../bus/types";
import { fail } from "../hal/errors";
import { registry } from "../hal/registry";
import { acrossSave, now, output, pause } from "../hal/system";
import type { Display } from "../types/display";
import type { Core, Cored } from "./types";

const RESET_MS = 1;

/** Throws after `close`. Otherwise tells whether the panel can be sent anything. */
export const isUp = (core: Core): boolean | undefined => (core.closed ? fail("the display is closed") : core.up);

/** Adds the methods that all displays have, and starts the panel. */
export const launch = <Public extends Display>(core: Core, methods: Omit<Public, keyof Display>, ready?: (display: Public) => void): Public => {
  const bus = core.bus;
  const driver = core.driver;
  const reset = core.wiring.roles[Role.Reset];
  const kept = (core.kept = {} as Record<string, readonly number[]>);
  const attached: unknown[] = [];
  const place = "@" + core.wiring.roles + core.options.address;
  let timer = 0;
  let saved = false;

  const sendMode = (): void => bus.command(core.sleeping ? driver.asleep : driver.awake);
  const holdReset = (level: number, waitMs: number) => (): number => {
    reset.forEach((pin) => digitalWrite(pin, level));
    return waitMs;
  };
  /** Each step gives the milliseconds to wait after it. */
  const steps = [
    (): number => {
      core.wiring.idle.forEach((line) => output(line[0], line[1]));
      return RESET_MS;
    },
    holdReset(0, RESET_MS),
    holdReset(1, driver.settleMs),
    (): number => (bus.claim(), 0),
  ].concat(driver.script.map((step) => () => (bus.command(step[0]), step[1])));

  const halt = (core.halt = (): void => {
    if (timer) clearTimeout(timer);
    timer = 0;
    core.up = false;
  });
  const run = (first: number, blocking: boolean): void => {
    timer = 0;
    for (let index = first; index < steps.length; ) {
      const waitMs = steps[index++]();
      if (waitMs && !blocking) {
        // Kaluma counts a timeout from when the running callback began.
        const due = now() + waitMs * 1e3;
        timer = setTimeout(() => (pause(due - now()), run(index, false)), waitMs);
        return;
      }
      pause(waitMs * 1e3);
    }
    for (const name in kept) bus.command(kept[name]);
    core.restore();
    sendMode();
    core.up = true;
    const callback = ready;
    ready = undefined;
    if (callback) callback(display);
  };
  const recover = (): void => {
    isUp(core);
    halt();
    run(0, true);
  };
  const stopWatching = acrossSave(
    () => {
      saved = !!(core.up || timer);
      halt();
    },
    () => {
      // `onInit` runs first, and may connect again.
      if (saved) timer = setTimeout(() => run(0, !ready), 0);
      saved = false;
    },
  );
  const drop = (): void => {
    halt();
    core.closed = true;
    delete registry[place];
    stopWatching();
    bus.release();
  };
  const sleepOrWake = (sleeping: boolean) => (): void => {
    const up = isUp(core);
    core.sleeping = sleeping;
    if (up) sendMode();
  };

  const display = Object.assign(methods, {
    core,
    recover,
    sleep: sleepOrWake(true),
    wake: sleepOrWake(false),
    close: (): void => {
      if (timer) recover();
      if (!core.closed) drop();
    },
    use: (extra: { attach(display: Public, settings: unknown): object }, settings: unknown): Public => {
      if (!extra || !extra.attach) fail('use takes an extra, such as require("lcm-controls")');
      if (!attached.includes(extra)) Object.assign(display, extra.attach(display, settings));
      attached.push(extra);
      return display;
    },
  }) as unknown as Cored<Public, Core>;

  core.display = display;
  // A new connection to the same panel ends the old one.
  if (registry[place]) (registry[place] as () => void)();
  registry[place] = drop;
  try {
    run(0, !ready);
  } catch (error) {
    drop();
    throw error;
  }
  return display;
};

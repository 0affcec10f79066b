/** Starting, sleeping and closing: the same for every module. */
import { Role } from "../bus/types";
import { fail } from "../hal/errors";
import { registry } from "../hal/registry";
import { acrossSave, now, output, pause } from "../hal/system";
import type { Display } from "../types/display";
import type { Core, Cored } from "./types";

const RESET_MS = 1;

const enum Stage {
  Pins = -3,
  ResetLow,
  ResetHigh,
}

/** Throws after `close`. Otherwise tells whether the panel can be sent anything. */
export const isUp = (core: Core): boolean | undefined => (core.closed ? fail("the display is closed") : core.up);

/** Adds the methods that all displays have, and starts the panel. */
export const launch = <Public extends Display>(
  core: Core,
  methods: Omit<Public, keyof Display>,
  ready?: (display: Public) => void,
): Public => {
  const bus = core.bus;
  const driver = core.driver;
  const kept = (core.kept = {} as Record<string, readonly number[]>);
  const attached: unknown[] = [];
  const place = "@" + core.wiring.roles + core.options.address;
  let timer = 0;
  let saved = false;

  const sendMode = (): void => bus.command(core.sleeping ? driver.asleep : driver.awake);
  /** Takes a step of the start, and gives the milliseconds to wait after it. The driver's script follows the pins and the reset. */
  const step = (index: number): number => {
    if (index == Stage.Pins) core.wiring.idle.forEach((line) => output(line[0], line[1]));
    else if (index < 0) digitalWrite(core.wiring.roles[Role.Reset], index - Stage.ResetLow);
    if (index < 0) return index == Stage.ResetHigh ? driver.settleMs : RESET_MS;
    if (!index) bus.claim();
    bus.command(driver.script[index][0]);
    return driver.script[index][1];
  };
  const halt = (core.halt = (): void => {
    if (timer) clearTimeout(timer);
    timer = 0;
    core.up = false;
  });
  const run = (index: number, blocking?: boolean): void => {
    timer = 0;
    if (index < driver.script.length) {
      const waitMs = step(index);
      // Kaluma counts a timeout from when the running callback began, so a timer may fire early.
      const due = now() + waitMs * 1e3;
      const next = (): void => {
        pause(due - now());
        run(index + 1, blocking);
      };
      if (blocking) next();
      else timer = setTimeout(next, waitMs);
      return;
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
    run(Stage.Pins, true);
  };
  const stopWatching = acrossSave(
    () => {
      saved = !!(core.up || timer);
      halt();
    },
    () => {
      // `onInit` runs first, and may connect again.
      if (saved) timer = setTimeout(() => run(Stage.Pins, !ready), 0);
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
    core.sleeping = sleeping;
    if (isUp(core)) sendMode();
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
      if (!extra || !extra.attach) fail("use takes an lcm-* extra");
      if (!attached.includes(extra)) Object.assign(display, extra.attach(display, settings));
      attached.push(extra);
      return display;
    },
  }) as unknown as Cored<Public, Core>;

  core.user = display;
  // A new connection to the same panel ends the old one.
  if (registry[place]) (registry[place] as () => void)();
  registry[place] = drop;
  try {
    run(Stage.Pins, !ready);
  } catch (error) {
    drop();
    throw error;
  }
  return display;
};

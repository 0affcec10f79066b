/** Starting, sleeping and closing: the same for every module. */
import { VERSION } from "../baked";
import { Role } from "../bus/types";
import { whenIdle } from "../hal/interrupts";
import { registry } from "../hal/registry";
import { acrossSave, now, output, pause, takePinned } from "../hal/system";
import type { Display } from "../types/display";
import { CONTRACT, isUp } from "./contract";
import { addHook, runHooks, use } from "./extras";
import type { Core } from "./types";

const RESET_MS = 1;

const enum Stage {
  Pins = -3,
  ResetLow,
  ResetHigh,
}

/** Adds the methods that all displays have, and starts the panel. `sendContent` sends all that the glass should show. */
export const launch = <Public extends Display>(
  core: Core,
  methods: Omit<Public, keyof Display>,
  sendContent: () => void,
  ready?: (display: Public) => void,
): Public => {
  const bus = core.bus;
  const driver = core.driver;
  const place = "@" + core.wiring.roles + core.options.address;
  const unpin = takePinned();
  let timer = 0;
  let saved = false;

  const announce = (): unknown => runHooks(core, "state", () => {});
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
  const halt = (): void => {
    if (timer) clearTimeout(timer);
    timer = 0;
    core.up = core.direct = false;
    announce();
  };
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
    for (const name in core.kept) bus.command(core.kept[name]);
    core.restore();
    sendMode();
    core.up = true;
    announce();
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
  const release = (): void => {
    if (core.closed) return;
    core.closed = true;
    halt();
    delete registry[place];
    stopWatching();
    bus.release();
    unpin();
  };
  const drop = (): void => {
    try {
      runHooks(core, "close", release);
    } finally {
      // A hook that throws must not keep the bus.
      release();
    }
  };
  const sleepOrWake = (sleeping: boolean) => (): void => {
    core.sleeping = sleeping;
    announce();
    if (isUp(core)) sendMode();
  };

  const display = Object.assign(methods, {
    core,
    slowPath: core.wiring.slowPath,
    recover: whenIdle(recover),
    sleep: sleepOrWake(true),
    wake: sleepOrWake(false),
    close: whenIdle(() => {
      if (timer) recover();
      if (!core.closed) drop();
    }),
    use: use.bind(0, core),
  }) as unknown as Public;

  Object.assign(core, {
    // The pin tables can then be freed with the start-up code.
    panel: { name: core.panel.name, glass: core.panel.glass },
    version: VERSION,
    contract: CONTRACT,
    user: display,
    kept: {},
    hooks: [],
    attached: [],
    hook: addHook.bind(0, core),
    restore: runHooks.bind(0, core, "restore", sendContent),
    halt,
  });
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

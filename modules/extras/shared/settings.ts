/** Settings that outlast a restart of the panel, and the checks of their values. */
import { type Core, fail, isUp } from "../../extension";

/** Sends commands if the panel is up. */
export const send = (core: Core, commands: readonly number[]): void => {
  if (isUp(core) && commands.length) core.bus.command(commands);
};

/** Has every start send these commands. None leaves the setting as the start makes it. */
export const remember = (core: Core, name: string, commands: readonly number[]): void => {
  isUp(core);
  if (commands.length) core.kept[name] = commands;
  else delete core.kept[name];
};

export const keep = (core: Core, name: string, commands: readonly number[]): void => {
  remember(core, name, commands);
  send(core, commands);
};

/** Sends "display on" or "display off" again. */
export const sendMode = (core: Core): void => send(core, core.sleeping ? core.driver.asleep : core.driver.awake);

/** Runs `more` whenever a start has sent the content. The panel does not count as up yet. */
export const afterRestore = (core: Core, more: () => void): unknown =>
  core.hook("restore", (next) => {
    next();
    more();
  });

/** A flag that is left out is set. */
export const flag = (on?: boolean): number => (on === undefined || on ? 1 : 0);

export const inRange = (name: string, value: number, lowest: number, highest: number): number =>
  typeof value == "number" && value >= lowest && value <= highest
    ? value
    : fail(name + " must be " + lowest + " to " + highest + ", not " + value);

export const wholeInRange = (name: string, value: number, lowest: number, highest: number): number =>
  Math.floor(inRange(name, value, lowest, highest));

/** For a value that may also be a flag. */
export const numeric = (value: number | boolean): number => (typeof value == "boolean" ? +value : value);

export const finite = (name: string, value: number): number =>
  typeof value == "number" && isFinite(value) ? Math.floor(value) : fail(name + " must be a number, not " + value);

/** The place on a ring, from 0 to its size less one. */
export const around = (place: number, size: number): number => ((place % size) + size) % size;

/** A method that the module's controller cannot serve. */
export const lacking = (core: Core, what: string) => (): never => fail(core.panel.name + " has no " + what);

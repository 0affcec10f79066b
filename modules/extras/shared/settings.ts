/** Settings that outlast a restart of the panel. */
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

/** A method that the module's controller cannot serve. */
export const lacking = (core: Core, what: string) => (): never => fail(core.panel.name + " has no " + what);

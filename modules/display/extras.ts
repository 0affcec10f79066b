/** The display's side of the contract for extras: `use`, and adding hooks. @seldom */
import { fail } from "../hal/errors";
import { FORMER_CORE } from "../hal/system";
import type { Display, Extra } from "../types/display";
import type { Core, Hook, Hooked } from "./types";

const refuse = (name?: string): never => fail((name || "the extra") + " is from another release");

export const use = (core: Core, extra: Extra<Display, object, unknown>, settings: unknown): Display => {
  const display = core.user;
  if (!extra || !extra.attach) fail("use takes an lcm-* extra");
  if (core.attached.includes(extra)) return display;
  if (extra.version == null) Object.defineProperty(display, FORMER_CORE, { get: refuse, configurable: true });
  else if (extra.version != core.version) refuse(extra.name);
  if (extra.contract != null && extra.contract != core.contract) refuse(extra.name);
  Object.assign(display, extra.attach(display, settings));
  core.attached.push(extra);
  return display;
};

export const addHook = (core: Core, event: Hooked, hook: Hook): (() => void) => {
  const entry = { event, hook };
  core.hooks = core.hooks.concat([entry]);
  core.direct = false;
  return () => {
    core.hooks = core.hooks.filter((other) => other != entry);
  };
};

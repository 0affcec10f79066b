/** Pins that switch a transistor beside the panel. */
import { type Core, fail } from "../../../extension";
import type { Pin } from "../../../hal/types";
import type { PinValue } from "../../../types/display";

export const checkSettings = <Settings extends object>(
  extra: string,
  settings: Settings | undefined,
  names: string,
): Partial<Settings> => {
  if (settings == null) return {};
  if (typeof settings != "object") fail(extra + " takes its settings as an object, such as { pin: 28 }");
  for (const name in settings)
    if (!names.split(" ").includes(name)) fail(extra + " has no setting " + name + ": use " + names);
  return settings;
};

export const wiredPins = (core: Core): Pin[] => core.wiring.roles.reduce<Pin[]>((all, pins) => all.concat(pins), []);

/** Takes the names that `pins` takes, and throws unless the board has that pin and the display does not use it. */
export const sparePin = (core: Core, value: PinValue): Pin => {
  const name = ("" + value).toUpperCase();
  const usable = core.wiring.usable;
  const known =
    usable.split(",").find((each) => [each, "GP" + each, "D" + each].includes(name)) ||
    fail("pin " + value + " is reserved or absent: use " + usable);
  const pin = isNaN(+known) ? known : +known;
  return wiredPins(core).includes(pin) ? fail("pin " + value + " is wired to the panel: use another") : pin;
};

/**
 * Refuses settings that are no object, or that have a name of which the extra knows nothing.
 * @startup
 */
import { fail } from "../../hal/errors";

/** `names` has spaces between. */
export const checkSettings = <Settings extends object>(
  extra: string,
  settings: Settings | undefined,
  names: string,
): Partial<Settings> => {
  if (settings == null) return {};
  if (typeof settings != "object") fail(extra + " takes its settings as an object, such as { pin: 28 }");
  const known = names.split(" ");
  for (const name in settings) if (!known.includes(name)) fail(extra + " has no setting " + name + ": use " + names);
  return settings;
};

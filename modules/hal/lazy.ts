/** Ways to leave a part in flash until its first use. */

type Method = (...values: never[]) => unknown;
type Loose = (a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f: unknown, g: unknown) => unknown;

/** Gives a function that makes the value at its first call, and gives the same one from then on. */
export const once = <Value>(make: () => Value): (() => Value) => {
  let value: Value;
  return () => value || (value = make());
};

const install = (core: { user: object }, name: string, standIn: Loose, real: Loose): Loose => {
  const display = core.user as Record<string, unknown> | undefined;
  if (display && display[name] == standIn) display[name] = real;
  return real;
};

/**
 * A stand-in for a display's method of at most seven parameters. Its first call makes the real method, which then takes its
 * place on the display. A wrapper that holds the stand-in keeps working.
 */
export const lazyMethod = <Real extends Method>(core: { user: object }, name: string, make: () => Real): Real => {
  let real: Loose | undefined;
  const standIn: Loose = (a, b, c, d, e, f, g) => {
    if (!real) real = install(core, name, standIn, make() as unknown as Loose);
    return real(a, b, c, d, e, f, g);
  };
  return standIn as unknown as Real;
};

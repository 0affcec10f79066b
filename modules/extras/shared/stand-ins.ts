/** Drawing methods whose code stays in flash until one of them is called, and which cost nothing extra from then on. */

type Method = (a: unknown, b: unknown, c: unknown, d: unknown, e: unknown, f: unknown, g: unknown) => unknown;
type Methods = Record<string, Method>;

interface Group {
  readonly core: { user?: object };
  readonly makeMethods: () => object;
  standIns?: Methods;
  real?: Methods;
}

/** A stand-in that the program has wrapped stays where it is. */
const realMethods = (group: Group): Methods => {
  const display = group.core.user as Methods | undefined;
  const real = (group.real = group.makeMethods() as Methods);
  for (const name in real) if (display && display[name] == group.standIns![name]) display[name] = real[name];
  group.standIns = undefined;
  return real;
};

const callReal = (
  group: Group,
  name: string,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
  g: unknown,
): unknown => (group.real || realMethods(group))[name](a, b, c, d, e, f, g);

/** Gives a method for each of the `names`, which have spaces between. The first call of any puts the real ones on the display. */
export const standInsFor = <Real extends object>(core: Group["core"], names: string, makeMethods: () => Real): Real => {
  const group: Group = { core, makeMethods, standIns: {} };
  names.split(" ").forEach((name) => (group.standIns![name] = callReal.bind(0, group, name)));
  return group.standIns as Real;
};

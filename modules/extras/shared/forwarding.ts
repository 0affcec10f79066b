/** Methods that are called rarely, so that their code should load late and their stand-ins be small. */

type Method = (first: unknown, second: unknown, third: unknown) => unknown;

interface Group {
  readonly makeMethods: () => object;
  made?: Record<string, Method>;
}

const forward = (group: Group, name: string, first: unknown, second: unknown, third: unknown): unknown => {
  if (!group.made) group.made = group.makeMethods() as Record<string, Method>;
  return group.made[name](first, second, third);
};

/** Gives a method for each of the `names`, which have spaces between. The first call of any has `makeMethods` make the real ones. */
export const forwarding = (names: string, makeMethods: () => object): object => {
  const group: Group = { makeMethods };
  const methods: Record<string, Method> = {};
  names.split(" ").forEach((name) => (methods[name] = forward.bind(0, group, name)));
  return methods;
};

export const fail = (message: string): never => {
  throw new Error(message);
};

/** Rounds down, and throws unless the result lies from 0 to `max`. */
export const within = (name: string, value: number, max: number): number =>
  value >= 0 && value < max + 1 ? value | 0 : fail(name + " must be 0 to " + max + ", not " + value);

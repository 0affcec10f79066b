export interface Settings<Values> {
  /** The defaults, with what is stored over them. It stays the same object. */
  readonly values: Values;
  /** Applies the changes and stores the values, with any that were changed in place. Gives whether it had to write. */
  save(changes?: Partial<Values>): boolean;
  /** Goes back to the defaults, and stores them. Gives whether it had to write. */
  reset(): boolean;
}

/** Loads the values of this name from flash. A stored value of another type than its default is ignored. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without defaults, nothing is known of the values
export function open<Values extends object = Record<string, any>>(name: string, defaults?: Values): Settings<Values>;
export const name: string;
export const version: string;

import type { Values } from "./types";

export const typeOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value;

/** Whether the value has the type of its default. Without one, or with null, any type fits. */
export const fitsDefault = (defaults: Values, key: string, value: unknown): boolean =>
  defaults[key] == null || typeof defaults[key] == "function" || typeOf(defaults[key]) == typeOf(value);

/** Gives the program's object other content. */
export const replaceValues = (values: Values, content: Values): void => {
  Object.keys(values).forEach((key) => delete values[key]);
  Object.assign(values, content);
};

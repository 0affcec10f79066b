import { fail } from "../hal/errors";

export const splitLines = (text: unknown): string[] =>
  typeof text == "string" ? text.split("\n") : fail("show takes an array of lines");

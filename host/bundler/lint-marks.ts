/** The editors of both Web IDEs run JSHint, which would put hundreds of marks on the library's minified lines. */

export const skipLint = (title: string): string => `/* jshint ignore:start */ // ${title}`;

/** `globals` are the names that the skipped lines declare and the program uses. */
export const resumeLint = (globals: readonly string[] = []): string =>
  `/* jshint ignore:end */${globals.length ? ` /* global ${globals.join(", ")} */` : ""}`;

/** How each firmware reports a failure on its console. It needs no Node API. */
import type { Runtime } from "../../boards";

export const OUT_OF_MEMORY = "out of memory";
/** What Kaluma prints when its parser runs out of heap, and what that means. */
export const PARSER_FULL = {
  printed: "null",
  meaning: `${OUT_OF_MEMORY}: the program is too large for Kaluma to compile`,
} as const;

const RED = "\x1b[31m";
const ERASE_LINE = "\x1b[2K";
/** The first is printed as it happens, and the second once Espruino is idle. LOW_MEMORY is no failure. */
const ESPRUINO_FULL = /OUT OF MEMORY +at |(?:^|\r|\[J)New interpreter error: (?:\w+,)*MEMORY\b/;

function readKaluma(line: string): string | undefined {
  // console.log starts by erasing the line, and ends each colour. An uncaught error's red is still on at the end of its line.
  const [, red] = line.split(RED);
  return red === undefined || red.includes("\x1b") || line.includes(ERASE_LINE)
    ? /Uncaught \(in promise\) (.*)/.exec(line)?.[1]
    : red;
}

function readEspruino(line: string): string | undefined {
  return ESPRUINO_FULL.test(line) ? OUT_OF_MEMORY : /(?:^>?|\r|\[J)Uncaught (.*)/.exec(line)?.[1];
}

/** The message, if a line of the console, with its terminal codes, reports an uncaught exception or a full heap. */
export function readFailure(runtime: Runtime, line: string): string | undefined {
  return runtime === "kaluma" ? readKaluma(line) : readEspruino(line);
}

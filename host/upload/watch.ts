/** Watches a program start on a board. It needs no Node API. */
import type { Runtime } from "../bundler/syntax";
import { OUT_OF_MEMORY, PARSER_FULL, readFailure } from "../common/failures";
import { InputError } from "../common/errors";
import { type BoardConsole, ECHO_OFF, latin1, plainText, UNLOCKING } from "./console";

export interface Failure {
  message: string;
  /** Lines of the bundle, innermost call first. */
  lines: number[];
  /** False where it is no exception, such as a full heap. */
  thrown: boolean;
}

/** Time for the rest of an error's trace to arrive. */
const TRACE_MS = 300;
/** A line of a trace, or the position of Kaluma's parser. */
const PLACES: Readonly<Record<Runtime, RegExp>> = {
  kaluma: /^ {2}at .*?:(\d+)|\[.*?:(\d+):\d+\]/,
  espruino: /^\s*at .*\.bootcde:(\d+)/,
};
/** Its echo differs from its answer. */
const ARE_YOU_THERE = 'console.log("<"+"lcm idle>")\r';
const ANSWER = "<lcm idle>";
const SILENCES: Readonly<Record<Runtime, string>> = {
  kaluma: "it has run out of memory or crashed, or is in an endless loop",
  espruino: "it is in an endless loop, or has crashed",
};

/** The first failure that the board has printed since the last command. */
export function findFailure(board: BoardConsole, runtime: Runtime): Failure | undefined {
  const lines = board.received.split("\n").slice(0, -1);
  const at = lines.findIndex((line) => readFailure(runtime, line) !== undefined);
  if (at < 0) return undefined;
  const message = plainText(readFailure(runtime, lines[at]) ?? "");
  if (runtime === "kaluma" && message === PARSER_FULL.printed)
    return { message: `${PARSER_FULL.meaning}, or it threw null`, lines: [], thrown: false };
  const places = lines
    .slice(at)
    .flatMap((line) => PLACES[runtime].exec(plainText(line))?.slice(1).filter(Boolean) ?? []);
  return { message, lines: places.map(Number), thrown: message !== OUT_OF_MEMORY };
}

/** A halted or locked board prints nothing, so after `listenMs` it must answer. With 0, nothing is watched. */
export async function watchStart(
  board: BoardConsole,
  runtime: Runtime,
  listenMs: number,
): Promise<Failure | undefined> {
  const failed = (): boolean => !!findFailure(board, runtime);
  const silence = (message: string): Failure => findFailure(board, runtime) ?? { message, lines: [], thrown: false };
  try {
    if (!(await board.poll(failed, listenMs)) && listenMs) {
      void board.write(latin1((runtime === "espruino" ? ECHO_OFF : "") + ARE_YOU_THERE));
      if (!(await board.poll(() => failed() || board.received.includes(ANSWER), board.timeoutMs)))
        return silence(`the board stopped answering: ${SILENCES[runtime]}. ${UNLOCKING[runtime]}`);
    }
    if (failed()) await board.poll(() => false, TRACE_MS);
    return findFailure(board, runtime);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return silence("the board went away as the program started: it has crashed or restarted, or lost its cable");
  }
}

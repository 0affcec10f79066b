/** A board's console over any byte stream. It needs no Node API. */
import { RUNTIME_TITLES, type Runtime } from "../bundler/syntax";
import { InputError } from "../common/errors";

export interface Connection {
  /** The port, as messages show it. */
  readonly name: string;
  write(bytes: Uint8Array): Promise<void>;
  /** Gives a function that stops the listener. */
  listen(listener: (bytes: Uint8Array) => void): () => void;
  /** Resolves when the other end goes away. */
  readonly lost: Promise<void>;
  close(): Promise<void>;
}

export interface Firmware {
  runtime: Runtime;
  version: string;
}

/** Before a line for Espruino. */
export const ECHO_OFF = "\x10";
export const INCOMPLETE = "the program on the board is incomplete, so send it again";
/** A program that never returns does so again at each start. */
export const UNLOCKING: Readonly<Record<Runtime, string>> = {
  kaluma: "To start the board without its program, join GP22 to GND and plug it in again",
  espruino:
    "To erase a Pico's program, plug it in with BOOTSEL held, copy Raspberry Pi's flash_nuke.uf2 to it, " +
    "and install Espruino again; for a program in RAM, plugging it in again is enough",
};

const POLL_MS = 10;
/** A board that prints in this time, unasked, is running a program. */
const CHATTER_MS = 1200;
const PROBE_INTERVAL_MS = 2000;
const INTERRUPT_MS = 100;
const CTRL_C = "\x03";
/** Valid on both runtimes, and its echo differs from its answer. */
const PROBE =
  'console.log("<"+"lcm",process.builtin_modules?"kaluma":process.env.BOARD&&"espruino",process.version+">")\r';
const PROBE_ANSWER = /<lcm (kaluma|espruino) (\S*)>/;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Console text as UTF-8, without terminal codes. */
export function plainText(received: string): string {
  // eslint-disable-next-line no-control-regex -- these are the codes to remove
  return new TextDecoder().decode(latin1(received)).replace(/\x1b(\[[\d;]*[A-Za-z]|[78])|[\0-\x08\x0b-\x1f]/g, "");
}

export class BoardConsole {
  /** What the board has sent since the last command, a character for each byte. */
  received = "";
  /** From the first byte of a program until it is known to be whole. */
  isStoring = false;
  private isLost = false;
  private progressedAt = Date.now();

  constructor(
    readonly connection: Connection,
    readonly timeoutMs: number,
  ) {
    connection.listen((bytes) => bytes.forEach((byte) => (this.received += String.fromCharCode(byte))));
    void connection.lost.then(() => (this.isLost = true));
  }

  /** A failed write shows as a lost connection in the next wait. */
  async write(bytes: Uint8Array): Promise<void> {
    await this.connection.write(bytes).catch(() => (this.isLost = true));
    this.progressedAt = Date.now();
  }

  command(line: string): void {
    this.received = "";
    void this.write(latin1(line));
  }

  /** Whether `done` came true within `ms`. */
  async poll(done: () => boolean, ms: number): Promise<boolean> {
    for (const end = Date.now() + ms; !done(); await sleep(POLL_MS)) {
      if (this.isLost)
        throw new InputError(
          `${this.connection.name}: the board went away; check the cable, and that no other program has the port`,
        );
      if (Date.now() >= end) return false;
    }
    return true;
  }

  /** Waits for `done` for as long as bytes keep leaving. `step` completes "while ...". */
  async until(done: () => boolean, step: string): Promise<void> {
    this.progressedAt = Date.now();
    await this.poll(() => done() || Date.now() - this.progressedAt > this.timeoutMs, Infinity);
    if (!done()) throw new InputError(`${this.connection.name}: the board stopped answering while ${step}`);
  }

  async expect(answer: RegExp, step: string): Promise<RegExpExecArray> {
    await this.until(() => answer.test(this.received), step);
    return answer.exec(this.received) as RegExpExecArray;
  }

  ask(line: string, answer: RegExp, step: string): Promise<RegExpExecArray> {
    this.command(line);
    return this.expect(answer, step);
  }

  /** Interrupts whatever runs, and refuses a board that has another firmware. */
  async identify(wanted: Runtime): Promise<Firmware> {
    const answered = (): boolean =>
      PROBE_ANSWER.test(this.received) || /MicroPython|Traceback|>>> /.test(this.received);
    for (const end = Date.now() + this.timeoutMs; !answered() && Date.now() < end;) {
      void this.write(latin1(CTRL_C));
      await sleep(INTERRUPT_MS);
      void this.write(latin1(`\r${PROBE}`));
      await this.poll(answered, Math.min(PROBE_INTERVAL_MS, end - Date.now()));
    }
    const [, runtime, version] = (PROBE_ANSWER.exec(this.received) ?? []) as [string?, Runtime?, string?];
    if (runtime === wanted) return { runtime, version: version ?? "" };
    const { name } = this.connection;
    const install = `install the ${RUNTIME_TITLES[wanted]} firmware`;
    if (runtime)
      throw new InputError(
        `${name}: wrong firmware: the board runs ${RUNTIME_TITLES[runtime]}; use --runtime ${runtime} or ${install}`,
      );
    if (answered()) throw new InputError(`${name}: wrong firmware: the board runs Python; ${install}`);
    throw new InputError(`${name}: ${await this.explainSilence(wanted, install)}`);
  }

  /** Runs the steps that send a program, and adds to their error what a cut has left on the board. */
  async storing(steps: () => Promise<void>): Promise<void> {
    try {
      await steps();
      this.isStoring = false;
    } catch (error) {
      if (this.isStoring && error instanceof InputError) error.message += `; ${INCOMPLETE}`;
      throw error;
    }
  }

  private async explainSilence(wanted: Runtime, install: string): Promise<string> {
    const heard = this.received.length;
    const remedy = `${UNLOCKING[wanted]}. Otherwise check the port, and ${install}`;
    if (!heard) return `no answer from a board: an endless loop or a crash may have locked it. ${remedy}`;
    if (await this.poll(() => this.received.length > heard, CHATTER_MS))
      return `the board keeps printing, but does not answer: an endless loop has locked it. ${remedy}`;
    return (
      `wrong firmware: the board answers, but not as Kaluma or Espruino; check the port, and ${install}. ` +
      `If it has that firmware, an endless loop has locked it. ${UNLOCKING[wanted]}`
    );
  }
}

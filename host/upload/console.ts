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

const POLL_MS = 10;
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

export class BoardConsole {
  /** What the board has sent since the last command, a character for each byte. */
  received = "";
  private isLost = false;
  private progressedAt = Date.now();

  constructor(
    readonly connection: Connection,
    private readonly timeoutMs: number,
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
    const heard = this.received
      ? "wrong firmware: the board answers, but not as Kaluma or Espruino"
      : "no answer from a board";
    throw new InputError(`${name}: ${heard}; check the port, and ${install}`);
  }

  /** What the board has printed since the last command, without terminal codes. */
  lines(): string[] {
    return (
      new TextDecoder()
        .decode(latin1(this.received))
        // eslint-disable-next-line no-control-regex -- these are the codes to remove
        .replace(/\x1b(\[[\d;]*[A-Za-z]|[78])|[\0-\x08\x0b-\x1f]/g, "")
        .split("\n")
    );
  }
}

/** A simulated chip, byte by byte. `i2c.ts` and `spi.ts` put it on the wires. */
import { type Behaviour, type Bytes, type Registers, toBytes, wholeNumber } from "./description";
import { RegisterMap } from "./register-map";

const LONGEST_COMMAND = 8;
const LONGEST_REGISTER_NUMBER = 3;
/** Older transfers are dropped beyond this many. */
const RECEIVED_LIMIT = 100_000;
export const IDLE_BYTE = 0xff;

/** What a test holds. Sinon can stub `read` and `write`. */
export interface Device {
  /** What the chip holds now. A test may change it. */
  readonly registers: Registers;
  /** The bytes that the board sent in each transfer. */
  readonly received: number[][];
  /** While this is false, the chip neither listens nor answers. */
  connected: boolean;
  read(command: number[]): Bytes | undefined;
  write(bytes: number[]): void;
}

export class Responder {
  readonly device: Device;
  readonly commandBytes: number;
  /** The bytes of this transfer so far. */
  incoming: number[] = [];
  private readonly map: RegisterMap;
  private answer?: number[];

  /** `flag` is the bit of the command that gives the direction. */
  constructor(
    private readonly behaviour: Behaviour,
    flag: (commandBytes: number) => number = () => 0,
  ) {
    this.commandBytes = wholeNumber("commandBytes", behaviour.commandBytes ?? 1, 0, LONGEST_COMMAND);
    const allBits = 256 ** Math.min(this.commandBytes || 1, LONGEST_REGISTER_NUMBER) - 1;
    const mask = wholeNumber("registerMask", behaviour.registerMask ?? allBits & ~flag(this.commandBytes), 1, allBits);
    this.map = new RegisterMap(behaviour, mask);
    this.device = {
      registers: this.map.registers,
      received: [],
      connected: true,
      read: (command) => behaviour.read?.(command),
      write: (bytes) => behaviour.write?.(bytes),
    };
  }

  /** The first bytes of this transfer, as one number. */
  get command(): number {
    return this.incoming.slice(0, this.commandBytes).reduce((sum, byte) => (sum << 8) | byte, 0);
  }

  begin(): void {
    this.incoming = [];
    if (!this.commandBytes) this.map.select(0);
  }

  /** With `stores`, a byte after the command goes to the registers. */
  receive(byte: number, stores: boolean): void {
    const count = this.incoming.push(byte);
    if (count === this.commandBytes) this.map.select(this.command);
    else if (count > this.commandBytes && stores && this.behaviour.registers) this.map.write(byte);
  }

  prepareAnswer(command: readonly number[]): void {
    const answer = this.device.read([...command]);
    this.answer = answer === undefined ? undefined : toBytes("the answer of read()", answer);
  }

  /** Without `loads`, the registers stay silent. */
  send(loads: boolean): number {
    if (this.answer) return this.answer.shift() ?? IDLE_BYTE;
    return loads ? this.map.read() : IDLE_BYTE;
  }

  end(): void {
    const { incoming, device } = this;
    this.incoming = [];
    if (!incoming.length) return;
    if (device.received.push(incoming) > RECEIVED_LIMIT) device.received.splice(0, RECEIVED_LIMIT / 2);
    device.write([...incoming]);
  }
}

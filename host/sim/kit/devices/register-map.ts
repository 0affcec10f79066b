/** A chip's registers as one run of bytes, over an object that a test may change at any time. */
import { type Behaviour, type Registers, toBytes, wholeNumber } from "./description";

const LAST_REGISTER = 0xffffff;
const WIDEST_REGISTER = 4;

export class RegisterMap {
  readonly registers: Registers = {};
  private readonly width: number;
  /** What each function gave when a read last reached it. */
  private readonly latched = new Map<string, number[]>();
  private position = 0;

  /** The given map is copied, so that one description serves many tests. */
  constructor(
    { registers = {}, registerBytes = 1 }: Behaviour,
    private readonly mask: number,
  ) {
    this.width = wholeNumber("registerBytes", registerBytes, 1, WIDEST_REGISTER);
    for (const [key, value] of Object.entries(registers)) {
      const register = wholeNumber("a register's number", key, 0, LAST_REGISTER);
      const bytes = typeof value === "function" ? undefined : this.decode(String(register), value);
      this.registers[register] = bytes && typeof value !== "number" ? bytes : value;
    }
  }

  select(register: number): void {
    this.position = this.start(register);
  }

  read(): number {
    const position = this.advance();
    for (const [key, value] of Object.entries(this.registers)) {
      if (typeof value === "function" && this.start(key) === position) this.latched.set(key, this.decode(key, value()));
    }
    const key = this.keyAt(position);
    return key === undefined ? 0 : this.bytes(key)[position - this.start(key)];
  }

  /** A register that a function answers is read-only. */
  write(byte: number): void {
    const position = this.advance();
    const own = Object.keys(this.registers).find((key) => this.start(key) === position);
    const key = this.keyAt(position) ?? own ?? String(Math.floor(position / this.width));
    const value = (this.registers[key] ??= 0);
    if (typeof value === "function") return;
    const bytes = this.bytes(key);
    bytes[position - this.start(key)] = byte;
    this.registers[key] = typeof value === "number" ? bytes.reduce((sum, each) => sum * 256 + each) : bytes;
  }

  private advance(): number {
    const { position } = this;
    this.position = (position + 1) % ((this.mask + 1) * this.width);
    return position;
  }

  private start(register: string | number): number {
    return (Number(register) & this.mask) * this.width;
  }

  private decode(key: string, value: unknown): number[] {
    return toBytes(`register 0x${Number(key).toString(16)}`, value, this.width);
  }

  private bytes(key: string): number[] {
    const value = this.registers[key];
    return typeof value === "function" ? (this.latched.get(key) ?? []) : this.decode(key, value);
  }

  /** Of the entries that hold a position, the one that starts last. */
  private keyAt(position: number): string | undefined {
    return Object.keys(this.registers)
      .filter((key) => this.start(key) <= position)
      .sort((a, b) => this.start(b) - this.start(a))
      .find((key) => position < this.start(key) + this.bytes(key).length);
  }
}

/** The core that the ST7066U and the ST7032 inherit from the HD44780. */
import type { CharacterGlass } from "../../../../modules/catalogue";
import { duration, hex, type Concern } from "../log";
import { NEVER } from "../pins";
import type { Random } from "../random";
import { Chip } from "./chip";
import { bit, oneByte, type Operation } from "./instructions";
import { Ram } from "./ram";

export const LINE_CELLS = 40;
export const SECOND_LINE = 0x40;
const CELLS = 2 * LINE_CELLS;
const SPACE = 0x20;
const POWER_UP_NS = 40e6;

type Memory = "ddram" | "cgram" | "icons";

const DEFAULTS = {
  displayOn: false,
  cursorOn: false,
  blinkOn: false,
  increment: true,
  autoscroll: false,
  /** How many cells the display has moved to the left. */
  displayShift: 0,
  dataBits: 8,
  lines: 1,
  doubleHeight: false,
  addressTarget: "ddram" as Memory,
  address: 0,
};

export abstract class CharacterChip extends Chip {
  registers = { ...DEFAULTS };
  readonly ddram = new Ram(CELLS);
  readonly cgram = new Ram(64);
  readonly icons = new Ram(16);
  protected readonly memories = [this.cgram, this.ddram, this.icons];
  protected readonly powerUpNs = POWER_UP_NS;
  /** Whether the byte at the address counter has been fetched for a read. A write leaves it stale. */
  protected fetched = false;
  private busySinceNs = NEVER;
  private busyForNs = 0;

  /** Eight rows for each code, with the leftmost dot in bit 4. */
  abstract readonly rom: Uint8Array;
  protected abstract readonly executionNs: { readonly short: number; readonly long: number };

  concerns(): Concern[] {
    const { lines, doubleHeight } = this.registers;
    const { addresses } = this.surroundings.module.glass as CharacterGlass;
    const needed = Math.min(addresses.length, 2);
    if (!this.isOn() || lines === needed || doubleHeight) return [];
    const [mode, remedy] = lines === 1 ? ["one-line", "two lines"] : ["two-line", "one line"];
    return [{ rule: "duty", message: `the chip is in ${mode} mode; this glass needs ${remedy}` }];
  }

  state(): Record<string, unknown> {
    return { ...this.registers, ddram: this.ddram.list(), cgram: this.cgram.list(0x1f) };
  }

  lineLength(): number {
    return this.registers.lines === 2 || this.registers.doubleHeight ? LINE_CELLS : CELLS;
  }

  /** Where a DDRAM address is stored, or -1 if there is no such cell. */
  cellIndex(address: number): number {
    if (this.registers.lines === 1) return address < this.lineLength() ? address : -1;
    const offset = address % SECOND_LINE;
    return offset < LINE_CELLS ? offset + (address < SECOND_LINE ? 0 : LINE_CELLS) : -1;
  }

  point(target: Memory, address: number): void {
    this.registers.addressTarget = target;
    this.registers.address = address;
    this.fetched = true;
  }

  home(): void {
    this.point("ddram", 0);
    this.registers.displayShift = 0;
    this.busyForNs = this.executionNs.long;
  }

  moveCursor(step: number): void {
    const { registers } = this;
    const { address, addressTarget, lines } = registers;
    const index = this.cellIndex(address);
    if (addressTarget !== "ddram" || index < 0) {
      registers.address = (address + step) & (addressTarget === "ddram" ? 0x7f : this[addressTarget].cells.length - 1);
    } else {
      const count = lines * this.lineLength();
      const next = (index + step + count) % count;
      registers.address = lines === 2 && next >= LINE_CELLS ? next - LINE_CELLS + SECOND_LINE : next;
    }
  }

  shiftDisplay(left: number): void {
    this.registers.displayShift = (this.registers.displayShift + left + this.lineLength()) % this.lineLength();
  }

  cursorOrShift(value: number): void {
    const right = bit(value, 0) ? 1 : -1;
    if (bit(value, 1)) return this.shiftDisplay(-right);
    this.moveCursor(right);
    this.fetched = true;
  }

  override noise(random: Random, timeNs: number): void {
    this.strayWrites(random, timeNs);
    this.finishExecuting();
  }

  protected strayWrites(random: Random, timeNs: number): void {
    super.noise(random, timeNs);
  }

  protected resetRegisters(): void {
    this.registers = { ...DEFAULTS };
    this.finishExecuting();
  }

  protected finishExecuting(): void {
    this.busySinceNs = NEVER;
  }

  protected isBusy(timeNs: number): boolean {
    return this.log.isShort(timeNs - this.busySinceNs, this.busyForNs);
  }

  protected startExecuting(timeNs: number): void {
    this.busySinceNs = timeNs;
    this.busyForNs = this.executionNs.short;
  }

  protected override accepts(timeNs: number): boolean {
    if (!super.accepts(timeNs)) return false;
    if (!this.isBusy(timeNs)) return true;
    const elapsed = duration(timeNs - this.busySinceNs);
    this.log.violation(
      "busy",
      timeNs,
      `a byte arrives ${elapsed} into an instruction that takes ${duration(this.busyForNs)}`,
    );
    return this.surroundings.recorded;
  }

  protected override take(isData: boolean, byte: number, timeNs: number): void {
    this.startExecuting(timeNs);
    super.take(isData, byte, timeNs);
  }

  /** The index of the address counter in the memory that it points to. */
  protected addressedIndex(): number {
    const { address, addressTarget } = this.registers;
    return addressTarget === "ddram" ? this.cellIndex(address) : address;
  }

  protected writeData(byte: number, timeNs: number): void {
    const { address, addressTarget, increment, autoscroll } = this.registers;
    const index = this.addressedIndex();
    if (index < 0) this.log.violation("address", timeNs, `there is no DDRAM at ${hex(address)}`);
    else this[addressTarget].cells[index] = byte;
    this.fetched = false;
    this.moveCursor(increment ? 1 : -1);
    if (autoscroll && addressTarget === "ddram") this.shiftDisplay(increment ? 1 : -1);
  }
}

/** In every instruction table. */
export const COMMON_OPERATIONS: readonly Operation<CharacterChip>[] = [
  oneByte("00000001", "Clear display", (chip) => {
    chip.ddram.cells.fill(SPACE);
    chip.registers.increment = true;
    chip.home();
  }),
  oneByte("0000001-", "Return home", (chip) => chip.home()),
  oneByte("000001##", "Entry mode set", ({ registers }, value) => {
    registers.increment = bit(value, 1);
    registers.autoscroll = bit(value, 0);
  }),
  oneByte("00001###", "Display on/off", ({ registers, log }, value) => {
    registers.displayOn = bit(value, 2);
    registers.cursorOn = bit(value, 1);
    registers.blinkOn = bit(value, 0);
    if (registers.displayOn) log.displayEnabled();
  }),
  oneByte("1#######", "Set DDRAM address", (chip, address) => chip.point("ddram", address)),
];

/** The ST7032 has these in table 0 only. */
export const NORMAL_OPERATIONS: readonly Operation<CharacterChip>[] = [
  oneByte("0001##--", "Cursor or display shift", (chip, value) => chip.cursorOrShift(value)),
  oneByte("01######", "Set CGRAM address", (chip, address) => chip.point("cgram", address)),
];

/** One SBN1661G, from the GFE122032I sheet. Reset, read-modify-write and the dummy read are those of the SED1520 family. */
import type { Concern } from "../log";
import type { ParallelTiming } from "../ports/parallel";
import { Chip, type Surroundings } from "./chip";
import { instructionTable, oneByte, reserved, resynchronising, type InstructionTable } from "./instructions";
import { GARBAGE, Ram } from "./ram";

export const SBN1661_TIMING: ParallelTiming = {
  cycle: 1000,
  writePulse: 80,
  readPulse: 100,
  rest: 0,
  addressSetup: 20,
  addressHold: 10,
  dataSetup: 80,
  dataHold: 10,
};

const COLUMNS = 80;
const LINES = 32;

/** What the reset instruction restores. */
const SOFT_DEFAULTS = { startLine: 0, page: 3, column: 0 };
const DEFAULTS = {
  ...SOFT_DEFAULTS,
  displayOn: false,
  staticDrive: false,
  duty: LINES,
  mirrorX: false,
  readModifyWrite: false,
};

const TABLE = instructionTable<Sbn1661>([
  oneByte("1010111#", "Display on/off", ({ registers, log }, on) => {
    registers.displayOn = Boolean(on);
    if (on) log.displayEnabled();
  }),
  oneByte("110#####", "Set display start line", ({ registers }, line) => (registers.startLine = line)),
  oneByte("101110##", "Set page address", ({ registers }, page) => (registers.page = page)),
  reserved(oneByte("0101----", "Column address beyond 79")),
  reserved(oneByte("011-----", "Column address beyond 79")),
  oneByte("0#######", "Set column address", (chip, column) => chip.setColumn(column)),
  oneByte("1010000#", "Set column/segment mapping", ({ registers }, on) => (registers.mirrorX = Boolean(on))),
  oneByte("1010010#", "Static drive on/off", ({ registers }, on) => (registers.staticDrive = Boolean(on))),
  oneByte("1010100#", "Select duty", ({ registers, log }, full) => {
    registers.duty = full ? LINES : LINES / 2;
    log.restarted();
  }),
  oneByte("11100000", "Read-modify-write", (chip) => {
    chip.registers.readModifyWrite = true;
    chip.returnColumn = chip.registers.column;
  }),
  oneByte("11101110", "End read-modify-write", (chip) => {
    if (chip.registers.readModifyWrite) chip.setColumn(chip.returnColumn);
    chip.registers.readModifyWrite = false;
  }),
  resynchronising(
    oneByte("11100010", "Reset", (chip) => {
      Object.assign(chip.registers, SOFT_DEFAULTS);
      chip.setColumn(0);
    }),
  ),
  reserved(oneByte("--------", "Undefined command")),
]);

export class Sbn1661 extends Chip {
  registers = { ...DEFAULTS };
  returnColumn = 0;
  private readonly ram = new Ram((LINES / 8) * COLUMNS);
  protected readonly memories = [this.ram];
  protected readonly powerUpNs = 0;
  /** Reads pass through this latch, so the first after a new address is a dummy. */
  private pipeline = GARBAGE;
  private wrapped = false;

  constructor(surroundings: Surroundings, strobe: string) {
    super(surroundings);
    this.label = `${strobe}: `;
  }

  isOn(): boolean {
    return this.registers.displayOn && !this.registers.staticDrive;
  }

  concerns(): Concern[] {
    const { displayOn, staticDrive, duty } = this.registers;
    if (!displayOn) return [];
    if (staticDrive)
      return [
        { rule: "unsafe", message: `${this.label}static drive stops the chip's clock; turn the display off with it` },
      ];
    return duty === LINES
      ? []
      : [{ rule: "duty", message: `${this.label}the duty is 1/${duty}; this glass needs 1/${LINES}` }];
  }

  state(): Record<string, unknown> {
    return { ...this.registers };
  }

  dot(segment: number, y: number): number {
    if (!this.isOn()) return 0;
    const { startLine, duty, mirrorX } = this.registers;
    const line = (startLine + (y % duty)) % LINES;
    return this.ram.dot((line >> 3) * COLUMNS + (mirrorX ? COLUMNS - 1 - segment : segment), line & 7);
  }

  setColumn(column: number): void {
    this.registers.column = column;
    this.wrapped = false;
  }

  peek(isData: boolean): number {
    const { mirrorX, displayOn } = this.registers;
    if (isData) return this.pipeline;
    return (+(this.stuckBusy || this.inReset) << 7) | (+mirrorX << 6) | (+!displayOn << 5) | (+this.inReset << 4);
  }

  override finishRead(isData: boolean, byte: number, timeNs: number): void {
    this.announce(isData ? "Read data" : "Read status", timeNs, byte);
    if (!isData || !this.accepts(timeNs)) return;
    // The last read of a run fetches one byte too many, which nobody sees.
    this.pipeline = this.wrapped ? GARBAGE : this.ram.read(this.addressedIndex());
    if (!this.registers.readModifyWrite) this.advance();
  }

  protected table(): InstructionTable<Sbn1661> {
    return TABLE;
  }

  protected resetRegisters(): void {
    this.registers = { ...DEFAULTS };
    this.wrapped = false;
  }

  protected writeData(byte: number, timeNs: number): void {
    if (this.wrapped)
      this.log.warning("unsafe", timeNs, `${this.label}data follows column 79; a compatible chip does not wrap there`);
    this.ram.cells[this.addressedIndex()] = byte;
    this.advance();
  }

  private addressedIndex(): number {
    return this.registers.page * COLUMNS + this.registers.column;
  }

  private advance(): void {
    this.registers.column = (this.registers.column + 1) % COLUMNS;
    if (!this.registers.column) this.wrapped = true;
  }
}

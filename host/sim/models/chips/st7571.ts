/** The ST7571, from the GFG128128DA sheet and the data sheet of its sibling, the ST7541. */
import type { GraphicGlass } from "../../../../modules/catalogue";
import { UNDEFINED_DOT } from "../../panel";
import type { Concern } from "../log";
import { NEVER } from "../pins";
import type { SerialTarget } from "../ports/serial";
import { Chip } from "./chip";
import { driveConcerns, roundVolts } from "./drive";
import type { InstructionTable } from "./instructions";
import { Ram } from "./ram";
import { ICON_PAGE, ST7571_TABLES } from "./st7571-instructions";

const COLUMNS = 128;
const LINES = 128;
const FULL = 3;
const REGULATOR_RATIOS = [2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2];
const RATED_VOLTS = 15;

/** What the reset instruction restores. The sheets give no default for the gray shades. */
const SOFT_DEFAULTS = {
  startLine: 0,
  column: 0,
  page: 0,
  regulatorRatioCode: 0,
  contrast: 32,
  lightGray: null as number | null,
  darkGray: null as number | null,
};

const DEFAULTS = {
  ...SOFT_DEFAULTS,
  displayOn: false,
  oscillatorOn: false,
  powerSave: false,
  converterOn: false,
  regulatorOn: false,
  followerOn: false,
  frameRateCode: 0,
  boosterEfficiency: 1,
  bias: 12,
  duty: LINES,
  firstCom: 0,
  /** 0 inverts once a frame. */
  inversionLines: 0,
  inverse: false,
  allPixelsOn: false,
  mirrorX: false,
  mirrorY: false,
  iconsOn: false,
  gray: true,
  vopOffset: 0,
  extensionSet: 0,
};

export class St7571 extends Chip implements SerialTarget {
  registers = { ...DEFAULTS };
  threeLine = false;
  /** How many bytes of announced data are still to come in 3-line SPI. */
  dataLeft = 0;
  private readonly ram = new Ram((ICON_PAGE + 1) * COLUMNS * 2);
  protected readonly memories = [this.ram];
  protected readonly powerUpNs = 0;
  private secondByte = false;
  private wrapped = false;
  private needsReset = true;

  isOn(): boolean {
    const { displayOn, oscillatorOn, powerSave } = this.registers;
    return displayOn && oscillatorOn && !powerSave && this.driveVolts() > 0;
  }

  concerns(): Concern[] {
    if (!this.isOn()) return [];
    const { module } = this.surroundings;
    const { bias, duty } = this.registers;
    const concerns = driveConcerns(module, bias, this.driveVolts(), RATED_VOLTS);
    // A smaller duty is a partial display, and one more allows for the icon line.
    if (duty > module.duty + 1)
      concerns.push({ rule: "duty", message: `the duty is 1/${duty}; this glass needs 1/${module.duty}` });
    return concerns;
  }

  state(): Record<string, unknown> {
    const icons = Array.from({ length: COLUMNS }, (_, x) => this.level(ICON_PAGE * 8, x)).map((dot) =>
      dot === UNDEFINED_DOT ? null : dot,
    );
    return { ...this.registers, icons, driveVolts: this.driveVolts() };
  }

  /** The glass starts at the first COM line, at its bottom, so MY=1 is upright. */
  dot(x: number, y: number): number {
    const { mirrorY, firstCom, duty, startLine } = this.registers;
    const com = (this.surroundings.module.glass as GraphicGlass).height - 1 - y;
    const scanned = ((mirrorY ? LINES - 1 - com : com) - firstCom + LINES) % LINES;
    return scanned < duty ? this.shown((startLine + scanned) % LINES, x) : 0;
  }

  iconLine(): Uint8Array | undefined {
    return this.registers.iconsOn
      ? Uint8Array.from({ length: COLUMNS }, (_, x) => this.shown(ICON_PAGE * 8, x))
      : undefined;
  }

  setColumn(column: number): void {
    this.registers.column = column;
    this.secondByte = false;
  }

  setPage(page: number): void {
    this.registers.page = page;
    this.wrapped = false;
  }

  softReset(): void {
    Object.assign(this.registers, SOFT_DEFAULTS);
    this.secondByte = this.wrapped = false;
    this.dataLeft = 0;
  }

  deselected(): void {
    if (!this.threeLine) return;
    this.dataLeft = 0;
    this.pending = undefined;
  }

  override powerUp(timeNs: number): void {
    super.powerUp(timeNs);
    this.needsReset = timeNs !== NEVER;
  }

  override leaveReset(timeNs: number, recoveryNs: number): void {
    super.leaveReset(timeNs, recoveryNs);
    this.needsReset = false;
  }

  override write(isData: boolean, byte: number, timeNs: number): void {
    if (!this.accepts(timeNs)) return;
    if (this.needsReset) this.log.violation("power-up", timeNs, "the chip needs a pulse on /RESET after power-up");
    this.needsReset = false;
    const announced = this.dataLeft > 0;
    if (announced) this.dataLeft--;
    this.take(isData || announced, byte, timeNs);
  }

  protected table(): InstructionTable<St7571> {
    return ST7571_TABLES[this.registers.extensionSet];
  }

  protected resetRegisters(): void {
    this.registers = { ...DEFAULTS };
    this.softReset();
  }

  protected writeData(byte: number, timeNs: number): void {
    const { registers } = this;
    if (this.wrapped)
      this.log.warning(
        "unsafe",
        timeNs,
        "data follows column 127 with no new page address; the page may or may not advance",
      );
    const index = (registers.page * COLUMNS + registers.column) * 2;
    if (!registers.gray || !this.secondByte) this.ram.cells[index] = byte;
    if (!registers.gray || this.secondByte) this.ram.cells[index + 1] = byte;
    this.secondByte = registers.gray && !this.secondByte;
    if (this.secondByte) return;
    registers.column = (registers.column + 1) % COLUMNS;
    if (!registers.column) this.wrapped = true;
  }

  private level(line: number, x: number): number {
    const index = ((line >> 3) * COLUMNS + x) * 2;
    const upper = this.ram.dot(index, line & 7);
    const lower = this.registers.gray ? this.ram.dot(index + 1, line & 7) : upper;
    return upper === UNDEFINED_DOT || lower === UNDEFINED_DOT ? UNDEFINED_DOT : upper * 2 + lower;
  }

  private shown(line: number, x: number): number {
    if (this.registers.allPixelsOn) return FULL;
    const level = this.level(line, this.registers.mirrorX ? COLUMNS - 1 - x : x);
    return this.registers.inverse && level !== UNDEFINED_DOT ? FULL - level : level;
  }

  private driveVolts(): number {
    const { converterOn, regulatorOn, followerOn, regulatorRatioCode, contrast } = this.registers;
    if (!converterOn || !regulatorOn || !followerOn) return 0;
    return roundVolts(REGULATOR_RATIOS[regulatorRatioCode] * 2.1 * (1 - (63 - contrast) / 210));
  }
}

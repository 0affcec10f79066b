/** The UC1604C, from the GFG192065B sheet and the data sheet of its sibling, the UC1609. */
import { UNDEFINED_DOT } from "../../panel";
import type { Concern } from "../log";
import type { SerialTarget, SerialTiming } from "../ports/serial";
import { Chip } from "./chip";
import { driveConcerns, roundVolts } from "./drive";
import type { InstructionTable } from "./instructions";
import { GARBAGE, Ram } from "./ram";
import { UC1604_TABLE } from "./uc1604-instructions";

export const UC1604_RESET = { pulseNs: 3e3, recoveryNs: 6e6 };

export function uc1604Timing(supplyVolts: number): SerialTiming {
  const common = { addressSetup: 5, addressHold: 10, dataHold: 10 };
  return supplyVolts >= 2.5
    ? {
        ...common,
        write: { cycle: 70, high: 20, low: 20 },
        read: { cycle: 190, high: 80, low: 80 },
        dataSetup: 20,
        selectSetup: 5,
        selectHold: 5,
      }
    : {
        ...common,
        write: { cycle: 110, high: 40, low: 40 },
        read: { cycle: 230, high: 100, low: 100 },
        dataSetup: 24,
        selectSetup: 10,
        selectHold: 10,
      };
}

const COLUMNS = 192;
const LINES = 64;
const LAST_PAGE = 7;
const ICON_PAGE = 8;
const LEAST_PARTIAL_SPAN = 9;
const RATED_VOLTS = 11.5;
/** VLCD at PM 0 and for each step of PM, by bias. */
const VOLTS: Readonly<Record<number, readonly [number, number]>> = {
  6: [4.821, 0.012266],
  7: [5.619, 0.014298],
  8: [6.42, 0.016343],
  9: [7.217, 0.018378],
};

/** What the reset instruction restores. */
const SOFT_DEFAULTS = { column: 0, page: 0, wrapAround: true, pageFirst: false, pageDecrement: false };

const DEFAULTS = {
  ...SOFT_DEFAULTS,
  displayOn: false,
  /** Percent per degree. */
  temperatureCompensation: 0,
  pumpOn: true,
  pumpCurrentCode: 2,
  startLine: 0,
  contrast: 0x49,
  bias: 9,
  frameRate: 95,
  allPixelsOn: false,
  inverse: false,
  mirrorX: false,
  mirrorY: false,
  partialOn: false,
  partialStart: 0,
  partialEnd: LINES - 1,
  lastCom: LINES - 1,
};

export class Uc1604 extends Chip implements SerialTarget {
  registers = { ...DEFAULTS };
  /** What the chip sends next. Data goes on until the select rises. */
  answer: "nothing" | "status" | "second status" | "data" = "nothing";
  private readonly ram = new Ram((ICON_PAGE + 1) * COLUMNS);
  protected readonly memories = [this.ram];
  override readonly powerOffNs = 10e6;
  protected readonly powerUpNs = UC1604_RESET.recoveryNs;
  /** Reads pass through this latch, so the first after a new address is a dummy. */
  private pipeline = GARBAGE;
  private pageUnsure = false;

  isOn(): boolean {
    return this.registers.displayOn && this.registers.pumpOn;
  }

  concerns(): Concern[] {
    if (!this.isOn()) return [];
    const { bias, lastCom, partialOn, partialStart, partialEnd } = this.registers;
    const concerns = driveConcerns(this.surroundings.module, bias, this.driveVolts(), RATED_VOLTS);
    if (lastCom !== LINES - 1)
      concerns.push({ rule: "duty", message: `COM end is ${lastCom}; this glass needs ${LINES - 1}` });
    if (partialOn && (partialEnd > lastCom || partialEnd < partialStart + LEAST_PARTIAL_SPAN)) {
      concerns.push({
        rule: "duty",
        message: `a partial display from ${partialStart} to ${partialEnd} breaks CEN ≥ DEN ≥ DST + ${LEAST_PARTIAL_SPAN}`,
      });
    }
    return concerns;
  }

  state(): Record<string, unknown> {
    return { ...this.registers, awaitingArgument: Boolean(this.pending), driveVolts: this.driveVolts() };
  }

  /** The first COM line is at the bottom of the glass, so MY=1 is upright. The icon line lies below it. */
  dot(x: number, y: number): number {
    const { mirrorY, startLine, lastCom, partialOn, partialStart, partialEnd, allPixelsOn, inverse } = this.registers;
    const com = LINES - 1 - y;
    if (y < LINES && (com > lastCom || (partialOn && (com < partialStart || com > partialEnd)))) return 0;
    if (allPixelsOn) return 1;
    const line = y < LINES ? (startLine + (mirrorY ? y : com)) % LINES : LINES;
    const dot = this.ram.dot((line >> 3) * COLUMNS + x, line & 7);
    return inverse && dot !== UNDEFINED_DOT ? dot ^ 1 : dot;
  }

  setPage(page: number): void {
    this.registers.page = page;
    this.pageUnsure = false;
  }

  softReset(): void {
    Object.assign(this.registers, SOFT_DEFAULTS);
    this.pageUnsure = false;
  }

  isAnswering(): boolean {
    return this.answer !== "nothing";
  }

  deselected(): void {
    this.answer = "nothing";
  }

  /** The ID, version, MTP and offset bits belong to the individual module, and read as 0. */
  peek(): number {
    if (this.answer === "data") return this.pipeline;
    const { mirrorX, mirrorY, wrapAround, displayOn } = this.registers;
    return this.answer === "status" ? (+mirrorX << 6) | (+mirrorY << 5) | (+wrapAround << 4) | (+displayOn << 3) : 0;
  }

  override finishRead(_isData: boolean, byte: number, timeNs: number): void {
    if (this.answer !== "data") {
      this.announce("Read status", timeNs, byte);
      this.answer = this.answer === "status" ? "second status" : "nothing";
      return;
    }
    this.announce("Read data", timeNs, byte);
    // The last read of a run fetches one byte too many, which nobody sees.
    this.pipeline = this.pageUnsure ? GARBAGE : this.ram.read(this.addressedIndex());
    this.advance();
  }

  protected table(): InstructionTable<Uc1604> {
    return UC1604_TABLE;
  }

  protected resetRegisters(): void {
    this.registers = { ...DEFAULTS };
    this.answer = "nothing";
    this.pageUnsure = false;
  }

  protected writeData(byte: number, timeNs: number): void {
    if (this.pageUnsure)
      this.log.warning("unsafe", timeNs, "data runs on past the last page; sources disagree on which page follows");
    const index = this.addressedIndex();
    if (index >= 0) this.ram.cells[index] = byte;
    else
      this.log.violation(
        "address",
        timeNs,
        `there is no RAM at page ${this.registers.page}, column ${this.registers.column}`,
      );
    this.advance();
  }

  private addressedIndex(): number {
    const { page, column, mirrorX } = this.registers;
    return page > ICON_PAGE || column >= COLUMNS ? -1 : page * COLUMNS + (mirrorX ? COLUMNS - 1 - column : column);
  }

  private advance(): void {
    const { registers } = this;
    const lastColumn = registers.column >= COLUMNS - 1;
    const lastPage = registers.pageDecrement ? registers.page === 0 : registers.page >= LAST_PAGE;
    const atEnd = registers.pageFirst ? lastPage : lastColumn;
    if (atEnd && !registers.wrapAround) return;
    if (atEnd || !registers.pageFirst) registers.column = lastColumn ? 0 : registers.column + 1;
    if (!atEnd && !registers.pageFirst) return;
    if (lastPage) this.pageUnsure = true;
    if (registers.pageDecrement) registers.page = lastPage ? LAST_PAGE : registers.page - 1;
    else registers.page = lastPage ? 0 : registers.page + 1;
  }

  private driveVolts(): number {
    const [base, step] = VOLTS[this.registers.bias];
    return this.registers.pumpOn ? roundVolts(base + step * this.registers.contrast) : 0;
  }
}

/** The ST7066U, from the GFC1602G sheet. */
import type { MidRun } from "../../panel";
import type { ParallelTarget, ParallelTiming } from "../ports/parallel";
import type { Random } from "../random";
import { ROM_A00 } from "../roms";
import { CharacterChip, COMMON_OPERATIONS, LINE_CELLS, NORMAL_OPERATIONS, SECOND_LINE } from "./character";
import type { Surroundings } from "./chip";
import { bit, instructionTable, oneByte, type InstructionTable } from "./instructions";
import { GARBAGE } from "./ram";

export const ST7066_TIMING: ParallelTiming = {
  cycle: 1200,
  writePulse: 460,
  readPulse: 480,
  rest: 0,
  addressSetup: 0,
  addressHold: 10,
  dataSetup: 80,
  dataHold: 10,
};

const UPPER_LINES = 0xf0;
const LOWER_LINES = 0x0f;
const BUSY_FLAG = 0x80;
const EIGHT_BIT_FUNCTION_SET = 0x30;
const FUNCTION_SETS_TO_SYNCHRONISE = 3;
const MOST_STRAY_PULSES = 9;

const TABLE = instructionTable<St7066>([
  oneByte("10101000", "Set DDRAM address", (chip, _value, timeNs) => chip.pointPastFirstLine(timeNs)),
  ...COMMON_OPERATIONS,
  ...NORMAL_OPERATIONS,
  oneByte("001###--", "Function set", (chip, value) => {
    chip.registers.dataBits = bit(value, 2) ? 8 : 4;
    chip.registers.lines = bit(value, 1) ? 2 : 1;
    chip.tallFont = bit(value, 0);
  }),
]);

export class St7066 extends CharacterChip implements ParallelTarget {
  readonly rom = ROM_A00;
  tallFont = false;
  /** The HD44780's figure. */
  override readonly powerOffNs = 1e6;
  protected readonly executionNs = { short: 37e3, long: 1.52e6 };
  /** In 4-bit mode, reads and writes share this one phase. */
  private halfway = false;
  private firstHalf = 0;
  private firstHalfAccepted = true;
  private functionSets = 0;
  private firstFunctionSetNs = 0;

  constructor(
    surroundings: Surroundings,
    private readonly lowerLinesWired: boolean,
  ) {
    super(surroundings);
  }

  isOn(): boolean {
    return this.registers.displayOn;
  }

  override state(): Record<string, unknown> {
    return { ...super.state(), font: this.tallFont ? "5x11" : "5x8", halfByteLatched: this.halfway };
  }

  /** A 4-bit wiring has to send function sets in 8-bit mode, with DB0 to DB3 left to their pull-ups. */
  linesInUse(isData: boolean, byte?: number): number {
    const isFunctionSet = !isData && byte !== undefined && byte >> 5 === 1;
    return this.registers.dataBits === 4 || (isFunctionSet && !this.lowerLinesWired) ? UPPER_LINES : 0xff;
  }

  override write(isData: boolean, lines: number, timeNs: number): void {
    this.log.strobe({ timeNs, isData, isRead: false, nibble: lines >> 4 });
    const accepted = this.halfway ? this.firstHalfAccepted : this.accepts(timeNs);
    this.strobe(isData, lines, accepted, timeNs);
    this.functionSets =
      accepted && !isData && (lines & UPPER_LINES) === EIGHT_BIT_FUNCTION_SET ? this.functionSets + 1 : 0;
    if (this.functionSets === 1) this.firstFunctionSetNs = timeNs;
    if (this.functionSets !== FUNCTION_SETS_TO_SYNCHRONISE) return;
    this.log.restarted();
    this.log.resynchronised(this.firstFunctionSetNs);
  }

  protected override resumeBus(midRun: MidRun): void {
    this.registers.dataBits = this.lowerLinesWired ? 8 : 4;
    this.halfway = midRun.halfway;
    this.firstHalfAccepted = false;
    this.fetched = true;
  }

  /** No sheet allows address 0x28 with two lines, but programs use it for the second, and their authors see the text. */
  pointPastFirstLine(timeNs: number): void {
    const hasTwoLines = this.registers.lines === 2;
    this.point("ddram", hasTwoLines ? SECOND_LINE : LINE_CELLS);
    if (hasTwoLines) this.log.warning("unsafe", timeNs, "no sheet allows DDRAM address 0x28; it is taken as 0x40");
  }

  peek(isData: boolean, timeNs: number): number {
    if (this.halfway) return (this.firstHalf << 4) & UPPER_LINES;
    if (isData) return this.fetched ? this[this.registers.addressTarget].read(this.addressedIndex()) : GARBAGE;
    return this.registers.address | (this.stuckBusy || this.isStarting(timeNs) || this.isBusy(timeNs) ? BUSY_FLAG : 0);
  }

  override finishRead(isData: boolean, lines: number, timeNs: number): void {
    this.log.strobe({ timeNs, isData, isRead: true, nibble: lines >> 4 });
    const byte = this.wholeByte(lines);
    if (!this.halfway) {
      this.firstHalf = lines;
      this.firstHalfAccepted = !isData || this.accepts(timeNs);
    }
    if (this.turnPhase() || !this.firstHalfAccepted) return;
    this.announce(isData ? "Read data" : "Read busy flag and address", timeNs, byte);
    // A recording may show the flag clear sooner than the sheet promises.
    if (!isData) return byte & BUSY_FLAG ? undefined : this.finishExecuting();
    if (!this.fetched)
      this.log.warning("unsafe", timeNs, "a read straight after a write gives stale data; set the address first");
    this.startExecuting(timeNs);
    this.moveCursor(this.registers.increment ? 1 : -1);
    this.fetched = true;
  }

  protected table(): InstructionTable<St7066> {
    return TABLE;
  }

  protected override resetRegisters(): void {
    super.resetRegisters();
    this.tallFont = this.halfway = false;
    this.functionSets = 0;
  }

  protected override strayWrites(random: Random, timeNs: number): void {
    this.functionSets = 0;
    for (let left = 1 + random(MOST_STRAY_PULSES); left > 0; left--) {
      this.strobe(random(2) === 1, random(256) | (this.lowerLinesWired ? 0 : LOWER_LINES), true, timeNs);
    }
  }

  private wholeByte(lines: number): number {
    return this.halfway ? (this.firstHalf & UPPER_LINES) | (lines >> 4) : lines;
  }

  /** Returns whether half a byte is still to come. */
  private turnPhase(): boolean {
    this.halfway = this.registers.dataBits === 4 && !this.halfway;
    return this.halfway;
  }

  private strobe(isData: boolean, lines: number, accepted: boolean, timeNs: number): void {
    const byte = this.wholeByte(lines);
    this.firstHalf = lines;
    this.firstHalfAccepted = accepted;
    if (!this.turnPhase() && accepted) this.take(isData, byte, timeNs);
  }
}

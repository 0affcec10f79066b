/** rp2040js's PIO state machines on the simulated clock, with their dividers and joined FIFOs. */
import { FIFO, type RP2040, RPPIO, type StateMachine } from "rp2040js";
import { type Alarm, type Clock, NS_PER_SECOND } from "./clock";

export const Pio = { CTRL: 0x000, TXF0: 0x010, INSTR_MEM0: 0x048, SM0: 0x0c8, SM_STRIDE: 0x18 } as const;
export const Sm = { CLKDIV: 0x00, EXECCTRL: 0x04, SHIFTCTRL: 0x08, INSTR: 0x10, PINCTRL: 0x14 } as const;
export const Shift = { AUTOPULL: 1 << 17, JOIN_TX: 1 << 30, JOIN_RX: 1 << 31 } as const;

const FIRST_IRQS = [7, 9];
const FIFO_DEPTH = 4;
const WORD_BITS = 32;
const Opcode = {
  KIND: 0xe080,
  PUSH: 0x8000,
  PULL: 0x8080,
  CONDITIONAL: 0x40,
  DELAY_AND_SIDE: 0x1f00,
  NOP: 0xa042,
} as const;

/** Runs one state machine an instruction at a time, and lets it sleep while it is stalled. */
class Pacer {
  private readonly alarm: Alarm;
  private readonly finishStalled: () => void;
  private executing = false;
  private join = 0;
  /** Where to go on after a forced instruction that stalled. */
  private resumeAt?: number;
  /** rp2040js marks the shift register as full when it stalls, not when the word comes. */
  private shiftedBeforeStall = 0;

  constructor(
    private readonly machine: StateMachine,
    private readonly clock: Clock,
  ) {
    this.alarm = clock.createAlarm(() => this.tick());
    this.finishStalled = machine.checkWait.bind(machine);
    // rp2040js would finish a stalled instruction in no time, even on a stopped machine.
    machine.checkWait = () => (this.executing ? this.finishStalled() : this.wake());
    const execute = machine.executeInstruction.bind(machine);
    machine.executeInstruction = (opcode) => {
      this.shiftedBeforeStall = machine.outputShiftCount;
      execute(this.hasNoEffect(opcode) ? Opcode.NOP | (opcode & Opcode.DELAY_AND_SIDE) : opcode);
    };
  }

  get busy(): boolean {
    return this.alarm.due !== Infinity;
  }

  private get periodNs(): number {
    const { clockDivInt, clockDivFrac, rp2040 } = this.machine;
    return (((clockDivInt || 0x10000) + clockDivFrac / 0x100) * NS_PER_SECOND) / rp2040.clkSys;
  }

  /** Follows a change of the machine's registers. */
  configure(): void {
    const join = this.machine.shiftCtrl & (Shift.JOIN_TX | Shift.JOIN_RX);
    if (join !== this.join) {
      this.join = join;
      const depth = (own: number): number => (join ? (join === own ? 2 * FIFO_DEPTH : 0) : FIFO_DEPTH);
      Object.assign(this.machine, { txFIFO: new FIFO(depth(Shift.JOIN_TX)), rxFIFO: new FIFO(depth(Shift.JOIN_RX)) });
    }
    if (this.machine.enabled) this.wake();
    else this.alarm.cancel();
  }

  /** An instruction written to the INSTR register. One that was stalled starts again afterwards. */
  force(opcode: number): void {
    const { machine } = this;
    if (machine.waiting) machine.outputShiftCount = this.shiftedBeforeStall;
    machine.waiting = false;
    this.execute(() => machine.executeInstruction(opcode));
    this.resumeAt = machine.waiting ? machine.pc : undefined;
    this.wake();
  }

  private hasNoEffect(opcode: number): boolean {
    const { inputShiftCount, outputShiftCount, pushThreshold, pullThreshold, shiftCtrl } = this.machine;
    const kind = opcode & Opcode.KIND;
    if (kind !== Opcode.PUSH && kind !== Opcode.PULL) return false;
    if (kind === Opcode.PULL && shiftCtrl & Shift.AUTOPULL && !outputShiftCount) return true;
    return (
      Boolean(opcode & Opcode.CONDITIONAL) &&
      (kind === Opcode.PULL ? outputShiftCount < pullThreshold : inputShiftCount < pushThreshold)
    );
  }

  private wake(): void {
    if (this.busy || this.executing || !(this.machine.enabled || this.resumeAt !== undefined)) return;
    const { periodNs } = this;
    this.alarm.schedule(periodNs - (this.clock.nanos % periodNs));
  }

  private execute(action: () => void): void {
    this.executing = true;
    action();
    this.executing = false;
  }

  private tick(): void {
    const { machine } = this;
    const stalled = machine.waiting;
    machine.cycles = stalled ? 1 : 0;
    this.execute(stalled ? this.finishStalled : this.step);
    if (!machine.waiting) {
      machine.pc = this.resumeAt ?? machine.pc;
      this.resumeAt = undefined;
      if (machine.enabled) this.alarm.schedule(machine.cycles * this.periodNs);
    }
    machine.pio.checkChangedPins();
  }

  private readonly step = (): void => {
    const { machine } = this;
    // Autopull refills the shift register in the background, not only at an OUT.
    if (
      machine.shiftCtrl & Shift.AUTOPULL &&
      machine.outputShiftCount >= machine.pullThreshold &&
      !machine.txFIFO.empty
    ) {
      machine.outputShiftReg = machine.txFIFO.pull();
      machine.outputShiftCount = 0;
    }
    machine.step();
  };
}

export class PioBlock extends RPPIO {
  private readonly pacers: Pacer[];

  constructor(mcu: RP2040, clock: Clock, index: number) {
    super(mcu, `PIO${index}`, FIRST_IRQS[index], index);
    this.pacers = this.machines.map((machine) => new Pacer(machine, clock));
    for (const machine of this.machines) machine.outputShiftCount = WORD_BITS;
  }

  get busy(): boolean {
    return this.pacers.some((pacer) => pacer.busy);
  }

  /** The base class would run on a host timer. */
  override run(): void {}

  override writeUint32(offset: number, value: number): void {
    const pacer: Pacer | undefined = this.pacers[Math.floor((offset - Pio.SM0) / Pio.SM_STRIDE)];
    if (pacer && (offset - Pio.SM0) % Pio.SM_STRIDE === Sm.INSTR) {
      pacer.force(value & 0xffff);
      this.checkChangedPins();
      return;
    }
    super.writeUint32(offset, value);
    if (offset === Pio.CTRL) this.pacers.forEach((each) => each.configure());
    else pacer?.configure();
  }
}

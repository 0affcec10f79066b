/** Kaluma's `rp2` module, on the chip's PIO registers. */
import type { RPPIO } from "rp2040js";
import { PadFunction } from "../../board/pads";
import { Pio, Shift, Sm } from "../../board/pio";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { expect, number, option, unsigned } from "./arguments";
import { assemblerClass } from "./pio-assembler";

const PIO = {
  FIFO_JOIN_NONE: 0,
  FIFO_JOIN_TX: 1,
  FIFO_JOIN_RX: 2,
  SHIFT_LEFT: 0,
  SHIFT_RIGHT: 1,
  TX_LESSTHAN: 0,
  RX_LESSTHAN: 1,
} as const;
const PROGRAM_WORDS = 32;
const MACHINES = 4;
const NO_ROOM = -9;
const DEFAULT_HZ = 125e6;
const Instruction = {
  SET_PINS: 0xe000,
  SET_PINDIRS: 0xe080,
  OUT_NULL: 0x6060,
  PULL_NOBLOCK: 0x8080,
  FIRST_AFTER_JMP: 0x2000,
} as const;
const RESTART_SHIFT = 4;

/** Loads from the top down, as the SDK does. Memory never comes back, and a program that does not fit is no error. */
function addProgram(block: RPPIO, free: number[], words: Value): number {
  if (!(words instanceof Uint16Array)) throw new TypeError("The prog argument must be Uint16Array");
  const program = new Uint16Array(words.buffer);
  const offset = free[block.index] - program.length;
  if (offset < 0) return NO_ROOM;
  free[block.index] = offset;
  program.forEach((word, index) =>
    block.writeUint32(Pio.INSTR_MEM0 + 4 * (offset + index), word < Instruction.FIRST_AFTER_JMP ? word + offset : word),
  );
  return offset;
}

class Machine {
  constructor(
    private readonly fake: Fake,
    private readonly block: RPPIO,
    private readonly index: number,
  ) {}

  get state(): RPPIO["machines"][number] {
    return this.block.machines[this.index];
  }

  write(register: number, value: number): void {
    this.block.writeUint32(Pio.SM0 + this.index * Pio.SM_STRIDE + register, value);
  }

  control(enabled: boolean, restart: boolean): void {
    const others = this.block.readUint32(Pio.CTRL) & ~(1 << this.index);
    this.block.writeUint32(Pio.CTRL, others | ((Number(enabled) | (Number(restart) << RESTART_SHIFT)) << this.index));
  }

  /** One forced SET instruction for each pin. */
  setEach(instruction: number, values: number, mask: number): void {
    const { pinCtrl } = this.state;
    for (let pin = 0; pin < 32; pin++) {
      if (!((mask >>> pin) & 1)) continue;
      this.write(Sm.PINCTRL, (1 << 26) | (pin << 5));
      this.write(Sm.INSTR, instruction | ((values >>> pin) & 1));
      this.fake.hardware.settle();
    }
    this.write(Sm.PINCTRL, pinCtrl);
  }

  clearFifos(): void {
    this.state.txFIFO.reset();
    this.state.rxFIFO.reset();
  }

  configure(options: Value): void {
    const get = (name: string, fallback = 0): number => Math.trunc(option(options, name, fallback));
    const flag = (name: string): number => Number(options[name] === true);
    const sideBits = flag("sideset") && get("sidesetBase", -1) >= 0 ? get("sidesetBits", 1) : 0;
    const [inBase] = this.claim(get("inBase", -1), get("inCount", 1), false);
    const [outBase, outCount] = this.claim(get("outBase", -1), get("outCount", 1), true);
    const [setBase, setCount] = this.claim(get("setBase", -1), get("setCount", 1), true);
    const [sideBase] = this.claim(sideBits ? get("sidesetBase") : -1, sideBits, true);
    const optional = sideBits && flag("sidesetOpt");
    const offset = get("offset");
    this.control(false, false);
    // Kaluma divides two integers here, so the divider has no fraction.
    this.write(Sm.CLKDIV, Math.floor(this.fake.hardware.chip.clkSys / get("freq", DEFAULT_HZ)) << 16);
    this.write(
      Sm.EXECCTRL,
      (optional << 30) |
        ((sideBits && flag("sidesetPindirs")) << 29) |
        (Math.max(0, get("jmpPin")) << 24) |
        (((offset + get("wrap", 31)) & 31) << 12) |
        (((offset + get("wrapTarget")) & 31) << 7) |
        (get("movStatusSel") << 4) |
        get("movStatusN"),
    );
    this.write(
      Sm.SHIFTCTRL,
      (get("fifoJoin") << 30) |
        ((get("pullThreshold") & 31) << 25) |
        ((get("pushThreshold") & 31) << 20) |
        (get("outShiftDir", 1) << 19) |
        (get("inShiftDir", 1) << 18) |
        (flag("autopull") << 17) |
        (flag("autopush") << 16),
    );
    this.write(
      Sm.PINCTRL,
      ((sideBits + optional) << 29) |
        (setCount << 26) |
        (outCount << 20) |
        (inBase << 15) |
        (sideBase << 10) |
        (setBase << 5) |
        outBase,
    );
    this.clearFifos();
    this.control(false, true);
    this.write(Sm.INSTR, offset & 31);
  }

  private claim(base: number, count: number, output: boolean): [base: number, count: number] {
    if (base < 0) return [0, 0];
    this.setEach(Instruction.SET_PINDIRS, output ? ~0 : 0, (2 ** count - 1) << base);
    for (let pin = base; pin < base + count; pin++)
      this.fake.hardware.setFunction(pin, PadFunction.PIO0 + this.block.index);
    return [base, count];
  }
}

export function rp2Module(fake: Fake): Value {
  const blocks = fake.hardware.chip.pio;
  const free = blocks.map(() => PROGRAM_WORDS);
  const machineOf = ({ pio, sm }: Value): Machine => new Machine(fake, blocks[number(pio, "pio")], number(sm, "sm"));

  class StateMachine {
    static ids = [0, 4, 1, 5, 2, 6, 3, 7];
    pio: number;
    sm: number;
    declare offset?: number;
    declare length?: number;

    static getAvailableId(): number | null {
      return StateMachine.ids[0] ?? null;
    }

    constructor(id: number, asm: Value, options?: Value) {
      StateMachine.ids.splice(StateMachine.ids.indexOf(id), 1);
      this.pio = id >= MACHINES ? 1 : 0;
      this.sm = id - this.pio * MACHINES;
      asm._pio ??= [];
      // A second machine with the same program gets no offset, as on Kaluma.
      if (!asm._pio[this.pio]) {
        const words = asm.toBinary();
        this.offset = addProgram(blocks[this.pio], free, words);
        this.length = words.length;
        asm._pio[this.pio] = { offset: this.offset };
      }
      const { sideset, sidesetOpt, sidesetPindirs, labels } = asm;
      const fromProgram = {
        sideset: sideset > 0,
        sidesetBits: sideset,
        sidesetOpt,
        sidesetPindirs,
        offset: this.offset,
      };
      const given = Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
      machineOf(this).configure({
        ...fromProgram,
        wrapTarget: labels.wrap_target ?? 0,
        wrap: labels.wrap ?? asm.code.length - 1,
        ...given,
      });
    }

    active(enabled: Value): void {
      machineOf(this).control(expect(enabled, "boolean", "enabled"), false);
    }

    restart(): void {
      machineOf(this).control(machineOf(this).state.enabled, true);
    }

    exec(instruction: Value): void {
      machineOf(this).write(Sm.INSTR, unsigned(number(instruction, "inst")));
    }

    /** Returns with words still in the FIFO. */
    *put(data: Value): Steps<void> {
      if (typeof data !== "number" && !(data instanceof Uint32Array))
        throw new TypeError("The data argument must be number of Uint32Array");
      const words = typeof data === "number" ? [unsigned(data)] : new Uint32Array(data.buffer);
      const { state } = machineOf(this);
      let sent = 0;
      yield* fake.wait(Infinity, () => {
        while (sent < words.length && !state.txFIFO.full) state.writeFIFO(words[sent++]);
        return sent === words.length;
      });
    }

    *get(): Steps<number> {
      const { state } = machineOf(this);
      yield* fake.wait(Infinity, () => !state.rxFIFO.empty);
      return state.readFIFO();
    }

    setPins(values: Value, mask: Value = 0xffffffff): void {
      machineOf(this).setEach(Instruction.SET_PINS, unsigned(number(values, "value")), unsigned(number(mask, "mask")));
    }

    rxfifo(): number {
      return machineOf(this).state.rxFIFO.itemCount;
    }

    txfifo(): number {
      return machineOf(this).state.txFIFO.itemCount;
    }

    clearFIFOs(): void {
      machineOf(this).clearFifos();
    }

    drainTXFIFO(): void {
      const machine = machineOf(this);
      while (!machine.state.txFIFO.empty)
        machine.write(
          Sm.INSTR,
          machine.state.shiftCtrl & Shift.AUTOPULL ? Instruction.OUT_NULL : Instruction.PULL_NOBLOCK,
        );
    }
  }
  Object.assign(StateMachine.prototype, fake.lackingMembers("StateMachine", "irq"));
  return {
    PIO: { ...PIO },
    ASM: assemblerClass(),
    StateMachine,
    TEMPERATURE_ADC: 30,
    ...fake.lackingMembers("rp2", "dormant randomBigInt"),
  };
}

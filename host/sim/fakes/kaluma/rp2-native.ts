/** The C half of Kaluma's `rp2` module, which `process.binding` gives, on the chip's PIO registers. */
import type { RPPIO } from "rp2040js";
import { PadFunction } from "../../board/pads";
import { Pio, Shift, Sm } from "../../board/pio";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { expect, number, option, unsigned } from "./arguments";

const PROGRAM_WORDS = 32;
/** The radio of a Pico W runs on this machine. That of a Pico 2 W is on PIO2, which Kaluma does not offer. */
const RADIO = { pio: 1, sm: 0, words: 6 } as const;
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

/** The functions by their names in C. */
export type Rp2Native = Record<string, (...args: Value[]) => Value>;

/** It remembers the program memory in use, so make one at each reset of the chip and none at a soft reset. */
export function rp2Native(fake: Fake): Rp2Native {
  const { board } = fake.desk;
  const blocks = fake.hardware.chip.pio;
  const free = blocks.map(() => PROGRAM_WORDS);
  const sharesWithRadio = board.radio && board.chip === "rp2040";
  if (sharesWithRadio) free[RADIO.pio] -= RADIO.words;

  const machineOf = (pio: Value, sm: Value): Machine => {
    if (sharesWithRadio && pio === RADIO.pio && sm === RADIO.sm)
      throw new Error(`state machine 4 drives the radio of the ${board.title}: use another`);
    return new Machine(fake, blocks[number(pio, "pio")], number(sm, "sm"));
  };

  return {
    pio_add_program: (pio: Value, words: Value) => addProgram(blocks[number(pio, "pio")], free, words),
    pio_sm_init: (pio: Value, sm: Value, options: Value) => machineOf(pio, sm).configure(options),
    pio_sm_set_enabled: (pio: Value, sm: Value, enabled: Value) =>
      machineOf(pio, sm).control(expect(enabled, "boolean", "enabled"), false),
    pio_sm_restart: (pio: Value, sm: Value) => machineOf(pio, sm).control(machineOf(pio, sm).state.enabled, true),
    pio_sm_exec: (pio: Value, sm: Value, instruction: Value) =>
      machineOf(pio, sm).write(Sm.INSTR, unsigned(number(instruction, "inst"))),
    /** Returns with words still in the FIFO, and never if the machine takes none. */
    *pio_sm_put(pio: Value, sm: Value, data: Value): Steps<void> {
      if (typeof data !== "number" && !(data instanceof Uint32Array))
        throw new TypeError("The data argument must be number of Uint32Array");
      const words = typeof data === "number" ? [unsigned(data)] : new Uint32Array(data.buffer);
      const { state } = machineOf(pio, sm);
      let sent = 0;
      yield* fake.wait(Infinity, () => {
        while (sent < words.length && !state.txFIFO.full) state.writeFIFO(words[sent++]);
        return sent === words.length;
      });
    },
    *pio_sm_get(pio: Value, sm: Value): Steps<number> {
      const { state } = machineOf(pio, sm);
      yield* fake.wait(Infinity, () => !state.rxFIFO.empty);
      return state.readFIFO();
    },
    pio_sm_set_pins: (pio: Value, sm: Value, values: Value, mask: Value) =>
      machineOf(pio, sm).setEach(
        Instruction.SET_PINS,
        unsigned(number(values, "value")),
        unsigned(number(mask, "mask")),
      ),
    pio_sm_rxfifo: (pio: Value, sm: Value) => machineOf(pio, sm).state.rxFIFO.itemCount,
    pio_sm_txfifo: (pio: Value, sm: Value) => machineOf(pio, sm).state.txFIFO.itemCount,
    pio_sm_clear_fifos: (pio: Value, sm: Value) => machineOf(pio, sm).clearFifos(),
    pio_sm_drain_txfifo(pio: Value, sm: Value): void {
      const machine = machineOf(pio, sm);
      const { state } = machine;
      while (!state.txFIFO.empty)
        machine.write(Sm.INSTR, state.shiftCtrl & Shift.AUTOPULL ? Instruction.OUT_NULL : Instruction.PULL_NOBLOCK);
    },
  };
}

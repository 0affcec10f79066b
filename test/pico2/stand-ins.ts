/** What rp2350js lacks or gets wrong: the double and GPIO coprocessors, flash writes and `pull ifempty`. */
import { conditionPassed } from "rp2350js";

const BKPT = 0xbe00;
const BX_LR = 0x4770;
const FIRST_BREAKPOINT = 0x80;

const pair = new Uint32Array(2);
const double = new Float64Array(pair.buffer);
const single = new Float32Array(pair.buffer);
const argument = (registers, index) => (pair.set([registers[2 * index], registers[2 * index + 1]]), double[0]);
const giveDouble = (registers, value) => ((double[0] = value), ([registers[0], registers[1]] = pair));
const clamp = (value, low, high) => Math.trunc(Math.min(Math.max(value || 0, low), high));

const arithmetic = (operate) => (registers) =>
  giveDouble(registers, operate(argument(registers, 0), argument(registers, 1)));
const toWord = (operate) => (registers) =>
  (registers[0] = Number(operate(argument(registers, 0), argument(registers, 1))));

/** By the names of the Pico SDK's functions. */
const ROUTINES = {
  __wrap___aeabi_dadd: arithmetic((a, b) => a + b),
  __wrap___aeabi_dsub: arithmetic((a, b) => a - b),
  __wrap___aeabi_dmul: arithmetic((a, b) => a * b),
  __wrap___aeabi_ddiv: arithmetic((a, b) => a / b),
  __wrap_sqrt: arithmetic(Math.sqrt),
  __wrap___aeabi_dcmpeq: toWord((a, b) => a === b),
  __wrap___aeabi_dcmplt: toWord((a, b) => a < b),
  __wrap___aeabi_dcmple: toWord((a, b) => a <= b),
  __wrap___aeabi_dcmpgt: toWord((a, b) => a > b),
  __wrap___aeabi_dcmpge: toWord((a, b) => a >= b),
  __wrap___aeabi_dcmpun: toWord((a, b) => Number.isNaN(a) || Number.isNaN(b)),
  __wrap___aeabi_d2iz: toWord((a) => clamp(a, -(2 ** 31), 2 ** 31 - 1)),
  __wrap___aeabi_d2uiz: toWord((a) => clamp(a, 0, 2 ** 32 - 1)),
  __wrap___aeabi_d2f: toWord((a) => ((single[0] = a), pair[0])),
  __wrap___aeabi_i2d: (registers) => giveDouble(registers, registers[0] | 0),
  __wrap___aeabi_ui2d: (registers) => giveDouble(registers, registers[0] >>> 0),
  flash_range_erase: ([offset, count], chip) => chip.flash.fill(0xff, offset, offset + count),
  flash_range_program: ([offset, data, count], chip) => {
    for (let index = 0; index < count; index++) chip.flash[offset + index] &= chip.readUint8(data + index);
  },
};

/** Turns each routine into a breakpoint that the host serves. Call it before the ELF file is loaded. */
export function replaceRoutines(chip, elf) {
  const present = Object.entries(ROUTINES).filter(([name]) => elf.symbols.has(name));
  present.forEach(([name], index) => elf.patch(elf.symbols.get(name), [BKPT | (FIRST_BREAKPOINT + index), BX_LR]));
  const core = chip.armCore0;
  core.onBreak = (code) => {
    const routine = present[code - FIRST_BREAKPOINT]?.[1];
    if (!routine) throw new Error(`the firmware has halted at 0x${core.PC.toString(16)}`);
    routine(core.regs.r, chip);
  };
}

/** The chip honours the threshold with or without autopull. */
export function mendConditionalPull(chip) {
  const [KIND, PULL_IF_EMPTY, DELAY_AND_SIDE, NOP] = [0xe0c0, 0x80c0, 0x1f00, 0xa042];
  for (const machine of chip.pio.flatMap(({ machines }) => machines)) {
    const execute = machine.executeInstruction.bind(machine);
    machine.executeInstruction = (opcode) => {
      const skipped = (opcode & KIND) === PULL_IF_EMPTY && machine.outputShiftCount < machine.pullThreshold;
      execute(skipped ? NOP | (opcode & DELAY_AND_SIDE) : opcode);
    };
  }
}

/** SIO's registers by the instruction's CRm. Each has its set, clear and xor 8, 16 and 24 bytes on. */
const BANKS = { 0: 0x10, 4: 0x30, 8: 0x04 };
const Alias = { PUT: 0, SET: 8, CLEAR: 16, XOR: 24 };
const ALIASES = [Alias.PUT, Alias.XOR, Alias.SET, Alias.CLEAR];
const DEAF_SIO = { readUint32: () => 0, writeUint32: () => {} };

/** As in the SDK's hardware/gpio_coproc.h, for the first 32 pins. */
function gpioInstruction({ sio, armCore0: { regs } }, first, second) {
  const bank = BANKS[second & 15];
  const target = second >> 12;
  const value = regs.r[target];
  const twoRegisters = !(first & 0x200);
  const operation = twoRegisters ? (second >> 4) & 15 : (first >> 5) & 7;
  const write = (alias, mask) => bank && sio.writeUint32(bank + alias, mask, 0);
  if (first & 0x10) {
    regs.r[target] = bank ? sio.readUint32(bank, 0) : 0;
    if (twoRegisters) regs.r[first & 15] = 0;
  } else if (operation < 4) write(ALIASES[operation], value);
  else if (operation >= 8) throw new Error("no stand-in for an indexed GPIO instruction");
  else if (value < 32) {
    const flag = !twoRegisters || regs.r[first & 15] & 1;
    if (operation === 4) write(flag ? Alias.SET : Alias.CLEAR, 1 << value);
    else if (flag) write(ALIASES[operation - 4], 1 << value);
  }
}

/** Executes one instruction, and gives its cycles. */
export function step(chip) {
  const { armCore0: core, sio } = chip;
  const { regs } = core;
  const address = regs.pc & ~1;
  const first = chip.readUint16(address);
  if ((first & 0xfc00) !== 0xec00 || chip.readUint16(address + 2) & 0xf00) return core.executeInstruction();
  const passes = !regs.itState || conditionPassed(regs, (regs.itState >>> 4) & 15);
  chip.sio = DEAF_SIO;
  const cycles = core.executeInstruction();
  chip.sio = sio;
  // An interrupt may have come first.
  if (passes && regs.pc === address + 4) gpioInstruction(chip, first, chip.readUint16(address + 2));
  return cycles;
}

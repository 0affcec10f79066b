/** Encodings of the ARMv6-M instructions that the kernels use, from the Architecture Reference Manual, section A6.7. */

export interface Place {
  readonly address: number;
  value(expression: string): number;
}

const NAMED_REGISTERS: Readonly<Record<string, number>> = { ip: 12, sp: 13, lr: 14, pc: 15 };
const SP = 13;
const CONDITIONS: Readonly<Record<string, number>> = {
  eq: 0,
  ne: 1,
  cs: 2,
  hs: 2,
  cc: 3,
  lo: 3,
  mi: 4,
  pl: 5,
  vs: 6,
  vc: 7,
  hi: 8,
  ls: 9,
  ge: 10,
  lt: 11,
  gt: 12,
  le: 13,
};
const DATA_PROCESSING: Readonly<Record<string, number>> = {
  ands: 0,
  eors: 1,
  lsls: 2,
  lsrs: 3,
  asrs: 4,
  adcs: 5,
  sbcs: 6,
  rors: 7,
  tst: 8,
  negs: 9,
  cmp: 10,
  cmn: 11,
  orrs: 12,
  muls: 13,
  bics: 14,
  mvns: 15,
};
const SHIFTS: Readonly<Record<string, number>> = { lsls: 0x0000, lsrs: 0x0800, asrs: 0x1000 };
const WITH_BYTE: Readonly<Record<string, number>> = { movs: 0x2000, cmp: 0x2800, adds: 0x3000, subs: 0x3800 };
const HIGH_REGISTERS: Readonly<Record<string, number>> = { add: 0x4400, cmp: 0x4500, mov: 0x4600 };
const EXTENSIONS: Readonly<Record<string, number>> = {
  sxth: 0xb200,
  sxtb: 0xb240,
  uxth: 0xb280,
  uxtb: 0xb2c0,
  rev: 0xba00,
};
/** These take only a register offset. */
const SIGNED_LOADS: Readonly<Record<string, number>> = { ldrsb: 0x5600, ldrsh: 0x5e00 };
/** With a register offset, with an immediate offset, and the unit of that offset. */
const TRANSFERS: Readonly<Record<string, readonly [number, number, number]>> = {
  str: [0x5000, 0x6000, 4],
  ldr: [0x5800, 0x6800, 4],
  strb: [0x5400, 0x7000, 1],
  ldrb: [0x5c00, 0x7800, 1],
  strh: [0x5200, 0x8000, 2],
  ldrh: [0x5a00, 0x8800, 2],
};

function isRegister(name: string): boolean {
  return /^(r\d|r1[0-2]|ip|sp|lr|pc)$/.test(name);
}

export function register(name: string): number {
  if (!isRegister(name)) throw new Error(`${name} is not a register`);
  return NAMED_REGISTERS[name] ?? Number(name.slice(1));
}

function low(name: string): number {
  const number = register(name);
  if (number > 7) throw new Error(`${name} is not one of r0 to r7`);
  return number;
}

function unsigned(value: number, bits: number, unit = 1): number {
  if (value % unit || value < 0 || value / unit >= 2 ** bits) throw new Error(`${value} does not fit`);
  return value / unit;
}

function branchOffset(target: string, bits: number, place: Place): number {
  const halfwords = (place.value(target) - place.address - 4) / 2;
  if (halfwords < -(2 ** (bits - 1)) || halfwords >= 2 ** (bits - 1)) throw new Error(`${target} is out of reach`);
  return halfwords & (2 ** bits - 1);
}

/** The words from the instruction to a label further on. */
function wordsAhead(target: string, place: Place): number {
  return unsigned(place.value(target) - ((place.address + 4) & ~3), 8, 4);
}

/** `ldm` and `stm` advance their base, which `!` says, unless `ldm` loads it. */
function multiple(mnemonic: string, [base, ...names]: readonly string[]): number {
  const number = low(base.replace("!", ""));
  const list = registerList(names);
  const advances = mnemonic === "stm" || !(list & (1 << number));
  if (advances !== base.endsWith("!")) throw new Error(advances ? "the base needs a !" : "the base takes no !");
  return (mnemonic === "stm" ? 0xc000 : 0xc800) | (number << 8) | list;
}

/** The bits of a list such as "r0, r4-r7, lr". `extra` is the one high register that it may hold. */
function registerList(names: readonly string[], extra?: string): number {
  return names.reduce((bits, name) => {
    if (name === extra) return bits | 0x100;
    const [first, last = first] = name.split("-");
    return bits | ((2 << low(last)) - (1 << low(first)));
  }, 0);
}

function transfer(mnemonic: string, [data, base, offset = "#0"]: readonly string[], place: Place): number {
  const [byRegister, byImmediate, unit] = TRANSFERS[mnemonic];
  if (!offset.startsWith("#")) return byRegister | (low(offset) << 6) | (low(base) << 3) | low(data);
  const distance = place.value(offset.slice(1));
  if (register(base) === SP && unit === 4) return (byImmediate + 0x3000) | (low(data) << 8) | unsigned(distance, 8, 4);
  return byImmediate | (unsigned(distance, 5, unit) << 6) | (low(base) << 3) | low(data);
}

function withImmediate(mnemonic: string, [first, second]: readonly string[], value: number): number | undefined {
  if (first === "sp" && /^(add|sub)$/.test(mnemonic))
    return (mnemonic === "add" ? 0xb000 : 0xb080) | unsigned(value, 7, 4);
  if (second === "sp" && mnemonic === "add") return 0xa800 | (low(first) << 8) | unsigned(value, 8, 4);
  if (!second) return mnemonic in WITH_BYTE ? WITH_BYTE[mnemonic] | (low(first) << 8) | unsigned(value, 8) : undefined;
  const registers = (low(second) << 3) | low(first);
  if (mnemonic in SHIFTS && value) return SHIFTS[mnemonic] | (unsigned(value, 5) << 6) | registers;
  if (/^(add|sub)s$/.test(mnemonic))
    return (mnemonic === "adds" ? 0x1c00 : 0x1e00) | (unsigned(value, 3) << 6) | registers;
}

function withRegisters(mnemonic: string, operands: readonly string[]): number | undefined {
  const [first, second, third] = operands;
  if (/^(add|sub)s$/.test(mnemonic)) {
    const [left, right] = third ? [second, third] : [first, second];
    return (mnemonic === "adds" ? 0x1800 : 0x1a00) | (low(right) << 6) | (low(left) << 3) | low(first);
  }
  if (operands.length !== 2) return undefined;
  const [to, from] = [register(first), register(second)];
  if (mnemonic === "movs") return (low(second) << 3) | low(first);
  if (mnemonic in EXTENSIONS) return EXTENSIONS[mnemonic] | (low(second) << 3) | low(first);
  if (mnemonic in DATA_PROCESSING && to < 8 && from < 8)
    return 0x4000 | (DATA_PROCESSING[mnemonic] << 6) | (from << 3) | to;
  if (mnemonic in HIGH_REGISTERS) return HIGH_REGISTERS[mnemonic] | ((to & 8) << 4) | (from << 3) | (to & 7);
}

function encodeNarrow(mnemonic: string, operands: readonly string[], place: Place): number | undefined {
  const [first] = operands;
  const last = operands[operands.length - 1] ?? "";
  if (mnemonic === "b") return 0xe000 | branchOffset(first, 11, place);
  if (mnemonic === "bx") return 0x4700 | (register(first) << 3);
  if (mnemonic === "blx") return 0x4780 | (register(first) << 3);
  if (mnemonic[0] === "b" && mnemonic.slice(1) in CONDITIONS)
    return 0xd000 | (CONDITIONS[mnemonic.slice(1)] << 8) | branchOffset(first, 8, place);
  if (mnemonic === "push") return 0xb400 | registerList(operands, "lr");
  if (mnemonic === "pop") return 0xbc00 | registerList(operands, "pc");
  if (mnemonic === "ldm" || mnemonic === "stm") return multiple(mnemonic, operands);
  if (mnemonic === "adr") return 0xa000 | (low(first) << 8) | wordsAhead(last, place);
  if (mnemonic === "ldr" && operands.length === 2 && !isRegister(last))
    return 0x4800 | (low(first) << 8) | wordsAhead(last, place);
  if (mnemonic in SIGNED_LOADS) return SIGNED_LOADS[mnemonic] | (low(last) << 6) | (low(operands[1]) << 3) | low(first);
  if (mnemonic in TRANSFERS) return transfer(mnemonic, operands, place);
  if (last.startsWith("#")) return withImmediate(mnemonic, operands.slice(0, -1), place.value(last.slice(1)));
  return withRegisters(mnemonic, operands);
}

export function sizeOf(mnemonic: string): number {
  return mnemonic === "bl" ? 4 : 2;
}

/** The halfwords of one instruction. The operands come without their brackets and braces. */
export function encode(mnemonic: string, operands: readonly string[], place: Place): number[] {
  if (mnemonic === "bl") {
    const offset = branchOffset(operands[0], 22, place);
    return [0xf000 | (offset >> 11), 0xf800 | (offset & 0x7ff)];
  }
  const halfword = encodeNarrow(mnemonic, operands, place);
  if (halfword === undefined) throw new Error("unknown instruction");
  return [halfword];
}

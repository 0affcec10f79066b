/** Machine code, on rp2040js's core. What would corrupt or crash a real board is an error here. */
import { type Chip, RAM_START } from "../../board/chip";
import { NS_PER_SECOND } from "../../board/clock";
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { type Block, type Memory, VARIABLE_BYTES } from "./memory";
import { readOwnRegister, registerAddress, writeOwnRegister } from "./registers";
import { FlatString, toInteger } from "./values";

/** Above `top` lie the caller's frames, which may be read but not changed. */
const STACK = { limit: RAM_START + 0x40000, top: RAM_START + 0x41f00, end: RAM_START + 0x42000 };
const FIRST_PERIPHERAL = 0x40000000;
const RETURN_ADDRESS = 0x10000100;
const JUNK = 0xa5a5a5a5;
const ARGUMENT_REGISTERS = 4;
const PRESERVED = [4, 5, 6, 7, 8, 9, 10, 11];
const MAX_ARGUMENTS = 4;
const TYPES = ["void", "int", "bool", "double", "Pin", "JsVar"];
const SIZES = { Uint8: 1, Uint16: 2, Uint32: 4 } as const;

type Width = keyof typeof SIZES;

function hex(address: number): string {
  return `0x${(address >>> 0).toString(16)}`;
}

/** The return type first. */
export function parseSignature(signature: Value): string[] {
  const types = String(signature ?? "void()")
    .split(/[\s(),]+/)
    .filter(Boolean);
  if (types.length > MAX_ARGUMENTS + 1 || types.some((type) => !TYPES.includes(type))) {
    throw new Error(`Error Parsing signature at argument number ${types.length}`);
  }
  return types;
}

/** A double takes two words, from an even one on. */
function argumentWords(types: string[], args: Value[], variableOf: (value: Value) => number): number[] {
  const words: number[] = [];
  types.forEach((type, index) => {
    if (type === "JsVar") return void words.push(variableOf(args[index]));
    if (type !== "double")
      return void words.push(type === "bool" ? Number(Boolean(args[index])) : toInteger(args[index]));
    if (words.length % 2) words.push(JUNK);
    words.push(...new Uint32Array(Float64Array.of(Number(args[index])).buffer));
  });
  return words;
}

/** The address space that `peek`, `poke` and machine code see. */
export class NativeBus {
  /** The flat string of the running code. */
  private own?: Block;
  /** The block that was read last. */
  private recent?: Block;
  private readonly chip: Chip;

  constructor(
    private readonly fake: Fake,
    private readonly memory: Memory,
  ) {
    const chip = (this.chip = fake.hardware.chip);
    for (const width of Object.keys(SIZES) as Width[]) {
      chip.core[`read${width}`] = this.reader(width);
      chip.core[`write${width}`] = (address, value) => this.write(width, address >>> 0, value);
    }
    chip.sram.fill(JUNK, STACK.limit - RAM_START);
    chip.onBreak = () => this.fault("reached a breakpoint or an undefined instruction");
    chip.logger.warn = (_source, message) => this.own && this.fault(`failed: ${message}`);
  }

  read(width: Width, address: number): number {
    const block = this.locate(width, address, "read");
    if (!block) return readOwnRegister(this.fake, address) ?? this.chip[`read${width}`](this.onChip(address, "read"));
    this.recent = block;
    const offset = address - block.address;
    return offset < 0 || offset + SIZES[width] > block.view.byteLength
      ? JUNK % 2 ** (8 * SIZES[width])
      : block.view[`get${width}`](offset, true);
  }

  write(width: Width, address: number, value: number): void {
    const block = this.locate(width, address, "wrote to");
    if (!block) {
      if (!writeOwnRegister(this.fake, address, SIZES[width], value))
        this.chip[`write${width}`](this.onChip(address, "wrote to"), value);
      return;
    }
    const offset = address - block.address;
    if (offset < 0 || offset + SIZES[width] > block.view.byteLength)
      this.fault(`wrote outside its flat string of ${block.view.byteLength} bytes, at offset ${offset}`);
    block.view[`set${width}`](offset, value, true);
  }

  *call(offset: number, [returns, ...types]: string[], code: FlatString, args: Value[]): Steps {
    const {
      fake,
      chip: {
        core,
        core: { registers },
        clkSys,
      },
    } = this;
    if (!(offset & 1)) throw new Error("machine code must start at an odd address, which marks it as Thumb code");
    if (returns === "JsVar") fake.lacking("a JsVar as the result of machine code")();
    const own = this.memory.place(code.buffer);
    if (own.address % 2) throw new Error("machine code has moved to an odd address, where calling it is a hard fault");
    const words = argumentWords(types, args, (value) => this.variableOf(value));
    const stacked = words.splice(ARGUMENT_REGISTERS);
    const stack = (STACK.top - 4 * stacked.length) & ~7;
    stacked.forEach((word, index) => this.chip.writeUint32(stack + 4 * index, word));
    registers.fill(JUNK).set(words);
    for (const register of PRESERVED) registers[register] += register;
    this.own = this.recent = own;
    Object.assign(core, { SP: stack, LR: RETURN_ADDRESS | 1, PC: (this.own.address + offset) & ~1 });
    try {
      for (const cycleNs = NS_PER_SECOND / clkSys; core.PC !== RETURN_ADDRESS;) {
        if (fake.spend(core.executeInstruction() * cycleNs)) yield;
      }
      if (core.SP !== stack || PRESERVED.some((register) => registers[register] !== JUNK + register))
        this.fault("did not restore sp and r4 to r11");
    } finally {
      this.own = undefined;
    }
    if (returns === "double") return new Float64Array(registers.slice(0, 2).buffer)[0];
    return returns === "void" ? undefined : returns === "bool" ? Boolean(registers[0] & 0xff) : registers[0] | 0;
  }

  /** The address of a value's JsVar. */
  variableOf(value: Value): number {
    if (value === undefined) return 0;
    if (!(value instanceof FlatString)) this.fake.lacking("the address of a variable that is no flat string")();
    return this.memory.place(value.buffer).address - VARIABLE_BYTES;
  }

  /** Nearly every read is from the same string as the last. */
  private reader(width: Width): (address: number) => number {
    const size = SIZES[width];
    return (address) => {
      const { view, address: start } = this.recent as Block;
      const offset = address - start;
      if (offset < 0 || offset + size > view.byteLength || address & (size - 1)) return this.read(width, address >>> 0);
      return size === 2
        ? view.getUint16(offset, true)
        : size === 4
          ? view.getUint32(offset, true)
          : view.getUint8(offset);
    };
  }

  /** Undefined for the stack and the peripherals. */
  private locate(width: Width, address: number, verb: "read" | "wrote to"): Block | undefined {
    const { board } = this.fake.desk;
    // Only the RP2040's core cannot reach unaligned RAM.
    if (address % SIZES[width] && (board.chip === "rp2040" || address >= FIRST_PERIPHERAL))
      this.fault(`${verb} the unaligned address ${hex(address)}`);
    if (address >= STACK.limit && address < (verb === "read" ? STACK.end : STACK.top)) return undefined;
    if (address < FIRST_PERIPHERAL)
      return this.memory.near(address) ?? this.fault(`${verb} ${hex(address)}, where no buffer is now`);
    return undefined;
  }

  /** Where the simulated chip has the stack's word or the board's register. */
  private onChip(address: number, verb: "read" | "wrote to"): number {
    const { title } = this.fake.desk.board;
    if (address < FIRST_PERIPHERAL) return address;
    return (
      registerAddress(this.fake, address) ??
      this.fault(`${verb} ${hex(address)}, a register of the ${title} that is not simulated`)
    );
  }

  private fault(what: string): never {
    throw new Error(
      `${this.own ? `machine code near offset ${this.chip.core.PC - 2 - this.own.address}` : "the program"} ${what}`,
    );
  }
}

import type { Value } from "../js/code";

const OPCODES = {
  JMP: 0x0000,
  WAIT: 0x2000,
  IN: 0x4000,
  OUT: 0x6000,
  PUSH: 0x8000,
  PULL: 0x8080,
  MOV: 0xa000,
  IRQ: 0xc000,
  SET: 0xe000,
} as const;

/** Each operand's number is its place in the list. */
const CONDITIONS = ["", "!x", "x--", "!y", "y--", "x!=y", "pin", "!osre"];
const WAIT_SOURCES = ["gpio", "pin", "irq"];
const IN_SOURCES = ["pins", "x", "y", "null", undefined, undefined, "isr", "osr"];
const OUT_TARGETS = ["pins", "x", "y", "null", "pindirs", "pc", "isr", "exec"];
const MOV_TARGETS = ["pins", "x", "y", undefined, "exec", "pc", "isr", "osr"];
const MOV_SOURCES = ["pins", "x", "y", undefined, undefined, "status", "isr", "osr"];
const SET_TARGETS = ["pins", "x", "y", undefined, "pindirs"];
const RELATIVE = 1 << 4;
const SIDE_ENABLE = 1 << 12;

function operand(names: readonly (string | undefined)[], name: Value, what: string): number {
  const index = name === undefined ? -1 : names.indexOf(name);
  if (index < 0) throw new Error(`Unknown ${what}`);
  return index;
}

function bitCount(bits: number): number {
  return bits >= 32 ? 0 : bits;
}

function fifoFlags(conditional: Value, word: string, block: Value): number {
  return (conditional === 1 || conditional === word ? 0x40 : 0) | (block === 1 || block === "block" ? 0x20 : 0);
}

/** A new class each time, since a program may change it. */
export function assemblerClass(): Value {
  class ASM {
    code: number[] = [];
    labels: Record<string, number> = {};
    jmps: { offset: number; target: string }[] = [];
    declare sideset: number;
    declare sidesetOpt: boolean;

    constructor({ sideset = 0, sidesetOpt = false, sidesetPindirs = false } = {}) {
      Object.assign(this, { sideset, sidesetOpt, sidesetPindirs });
    }

    jmp(...args: Value[]): this {
      const [condition, target] = args.length < 2 ? ["", args[0]] : args;
      this.jmps.push({ offset: this.code.length, target });
      return this.add(OPCODES.JMP, operand(CONDITIONS, condition ?? "", "condition of jmp()"), 0);
    }

    wait(polarity: Value, source: Value, index: number, relative?: string): this {
      const flags = (polarity ? 0x80 : 0) | (source === "irq" && relative === "rel" ? RELATIVE : 0);
      return this.add(OPCODES.WAIT, operand(WAIT_SOURCES, source, "source of wait()"), flags | index);
    }

    in(source: Value, bits: number): this {
      return this.add(OPCODES.IN, operand(IN_SOURCES, source, "source of in()"), bitCount(bits));
    }

    out(target: Value, bits: number): this {
      return this.add(OPCODES.OUT, operand(OUT_TARGETS, target, "destination of out()"), bitCount(bits));
    }

    push(ifFull?: Value, block: Value = 1): this {
      return this.add(OPCODES.PUSH, 0, fifoFlags(ifFull, "iffull", block));
    }

    pull(ifEmpty?: Value, block: Value = 1): this {
      return this.add(OPCODES.PULL, 0, fifoFlags(ifEmpty, "ifempty", block));
    }

    mov(target: Value, source: string): this {
      const [, inverts, reverses, name] = /^([~!])?(::)?(.*)$/.exec(source) ?? [];
      // Kaluma assembles "null" as "osr".
      const from = operand(MOV_SOURCES, name === "null" ? "osr" : name, "source of mov()");
      return this.add(
        OPCODES.MOV,
        operand(MOV_TARGETS, target, "destination of mov()"),
        (inverts ? 8 : 0) | (reverses ? 16 : 0) | from,
      );
    }

    irq(...args: Value[]): this {
      const [action, index, relative] = typeof args[0] === "number" ? ["set", ...args] : args;
      return this.add(
        OPCODES.IRQ,
        action === "wait" ? 1 : action === "clear" ? 2 : 0,
        index | (relative === "rel" ? RELATIVE : 0),
      );
    }

    set(target: Value, value: number): this {
      return this.add(OPCODES.SET, operand(SET_TARGETS, target, "destination of set()"), value);
    }

    nop(): this {
      return this.mov("y", "y");
    }

    label(name: string): this {
      this.labels[name] = this.code.length;
      return this;
    }

    wrap_target(): this {
      return this.label("wrap_target");
    }

    wrap(): this {
      this.labels.wrap = this.code.length - 1;
      return this;
    }

    side(value: number): this {
      return this.amend(
        this.sidesetOpt === true ? SIDE_ENABLE | (value << (12 - this.sideset)) : value << (13 - this.sideset),
      );
    }

    delay(cycles: number): this {
      return this.amend(cycles << 8);
    }

    toBinary(): Uint16Array {
      for (const { offset, target } of this.jmps.splice(0)) this.code[offset] |= this.labels[target];
      return new Uint16Array(this.code);
    }

    toInst(index = 0): number {
      return this.toBinary()[index];
    }

    private add(opcode: number, first: number, rest: number): this {
      this.code.push(opcode | (first << 5) | rest);
      return this;
    }

    private amend(bits: number): this {
      this.code[this.code.length - 1] |= bits;
      return this;
    }
  }
  return Object.assign(ASM, OPCODES);
}

/** Assembles the subset of GNU Thumb syntax that the kernels use: labels, `.equ`, `.global`, `.balign`, data, and what thumb-source.ts resolves. */
import { atLine, Symbols } from "./source";
import { encode, sizeOf } from "./thumb-instructions";
import { readThumb } from "./thumb-source";

export interface Assembled {
  readonly code: Buffer;
  /** The values of the `.global` symbols. */
  readonly globals: Readonly<Record<string, number>>;
}

/** `mov r8, r8` */
const PADDING = 0x46c0;
const DATA_BYTES: Readonly<Record<string, number>> = { ".byte": 1, ".hword": 2, ".word": 4 };

function littleEndian(value: number, size: number): number[] {
  if (value >= 256 ** size || value < -(256 ** size) / 2) throw new Error(`${value} does not fit`);
  return Array.from({ length: size }, (_, index) => (value >> (8 * index)) & 0xff);
}

export function assembleThumb(text: string, path: string): Assembled {
  const symbols = new Symbols();
  const globals: string[] = [];
  const emitters: (() => number[])[] = [];
  let next = 0;
  for (const line of readThumb(text, path)) {
    const emit = (size: number, bytes: () => number[]): void => {
      emitters.push(() => atLine(line, bytes));
      next += size;
    };
    atLine(line, () => {
      const { label, mnemonic } = line;
      const operands = line.operands.replace(/[[\]{}]/g, "").split(/\s*,\s*/);
      if (label) symbols.define(label, next);
      if (mnemonic === ".equ") {
        symbols.define(operands[0], symbols.value(operands[1]));
      } else if (mnemonic === ".global") {
        globals.push(...operands);
      } else if (mnemonic === ".balign" && /^[24]$/.test(operands[0])) {
        if (next % 2) emit(1, () => [0]);
        if (next % Number(operands[0])) emit(2, () => littleEndian(PADDING, 2));
      } else if (mnemonic in DATA_BYTES) {
        const size = DATA_BYTES[mnemonic];
        for (const operand of operands) emit(size, () => littleEndian(symbols.value(operand), size));
      } else if (mnemonic) {
        if (next % 2) throw new Error("an instruction needs an even address");
        const address = next;
        // A dot is the instruction's own address.
        const place = { address, value: (expression: string) => symbols.value(expression.replace(".", `${address}`)) };
        emit(sizeOf(mnemonic), () => encode(mnemonic, operands, place).flatMap((half) => littleEndian(half, 2)));
      }
    });
  }
  return {
    code: Buffer.from(emitters.flatMap((bytes) => bytes())),
    globals: Object.fromEntries(globals.map((name) => [name, symbols.value(name)])),
  };
}

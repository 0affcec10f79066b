/** Assembles the subset of GNU Thumb syntax that the kernels use: labels, `.equ`, `.global`, `.include` and `.balign 4`. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { atLine, type Line, readLines, Symbols } from "./source";
import { encode, sizeOf } from "./thumb-instructions";

export interface Assembled {
  readonly code: Buffer;
  /** The values of the `.global` symbols. */
  readonly globals: Readonly<Record<string, number>>;
}

/** `mov r8, r8` */
const PADDING = 0x46c0;

function withIncludes(text: string, path: string): Line[] {
  return readLines(text, path, "@").flatMap((line) => {
    if (line.mnemonic !== ".include") return [line];
    const included = join(dirname(path), JSON.parse(line.operands) as string);
    return withIncludes(readFileSync(included, "utf8"), included);
  });
}

export function assembleThumb(text: string, path: string): Assembled {
  const symbols = new Symbols();
  const globals: string[] = [];
  const emitters: (() => number[])[] = [];
  let next = 0;
  for (const line of withIncludes(text, path)) {
    atLine(line, () => {
      const { label, mnemonic } = line;
      const operands = line.operands.replace(/[[\]{}]/g, "").split(/\s*,\s*/);
      if (label) symbols.define(label, next);
      if (mnemonic === ".equ") {
        symbols.define(operands[0], symbols.value(operands[1]));
      } else if (mnemonic === ".global") {
        globals.push(...operands);
      } else if (mnemonic === ".balign" && operands[0] === "4") {
        if (next % 4) emitters.push(() => [PADDING]);
        next += next % 4;
      } else if (mnemonic) {
        const place = { address: next, value: (expression: string) => symbols.value(expression) };
        emitters.push(() => atLine(line, () => encode(mnemonic, operands, place)));
        next += sizeOf(mnemonic);
      }
    });
  }
  const halfwords = emitters.flatMap((emit) => emit());
  return {
    code: Buffer.from(halfwords.flatMap((halfword) => [halfword & 0xff, halfword >> 8])),
    globals: Object.fromEntries(globals.map((name) => [name, symbols.value(name)])),
  };
}

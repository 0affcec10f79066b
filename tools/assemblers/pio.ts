/** Assembles the subset of PIO syntax that the device code uses (RP2040 data sheet, section 3.4). Side-set is always optional. */
import { atLine, readLines, Symbols } from "./source";

const JUMP_CONDITIONS = ["", "!x", "x--", "!y", "y--", "x!=y", "pin"];
const SOURCES = ["pins", "x", "y", "null", "", "status", "isr", "osr"];
const DESTINATIONS = ["pins", "x", "y", "null", "pindirs", "pc", "isr", "exec"];
const MOVE_DESTINATIONS = ["pins", "x", "y", "", "exec", "pc", "isr", "osr"];
const SET_DESTINATIONS = ["pins", "x", "y", "", "pindirs"];
const REVERSED = "::";
const SIDE_ENABLE = 0x1000;

function choose(names: readonly string[], name: string): number {
  if (!names.includes(name)) throw new Error(`${name} cannot stand here`);
  return names.indexOf(name);
}

function encode(mnemonic: string, [first = "", second = "", third = ""]: readonly string[], symbols: Symbols): number {
  // A shift of 32 bits is written as 0.
  const count = (): number => {
    const value = symbols.value(second) - (mnemonic === "set" ? 0 : 1);
    if (value < 0 || value > 31) throw new Error(`${second} does not fit`);
    return symbols.value(second) & 31;
  };
  switch (mnemonic) {
    case "jmp":
      return (choose(JUMP_CONDITIONS, second ? first : "") << 5) | symbols.value(second || first);
    case "wait":
      return 0x2000 | (choose(["0", "1"], first) << 7) | (choose(["gpio", "pin"], second) << 5) | symbols.value(third);
    case "in":
      return 0x4000 | (choose(SOURCES, first) << 5) | count();
    case "out":
      return 0x6000 | (choose(DESTINATIONS, first) << 5) | count();
    case "pull":
      return 0x80a0 | (choose(["", "ifempty"], first) << 6);
    case "mov":
      return (
        0xa000 |
        (choose(MOVE_DESTINATIONS, first) << 5) |
        (second.startsWith(REVERSED) ? 0x10 : 0) |
        choose(SOURCES, second.replace(REVERSED, ""))
      );
    case "nop":
      return encode("mov", ["y", "y"], symbols);
    case "set":
      return 0xe000 | (choose(SET_DESTINATIONS, first) << 5) | count();
    default:
      throw new Error("unknown instruction");
  }
}

export function assemblePio(text: string, path: string): number[] {
  const lines = readLines(text, path, ";");
  const sideBits = parseInt(lines.find((line) => line.mnemonic === ".side_set")?.operands ?? "1");
  const delayBits = 4 - sideBits;
  const symbols = new Symbols();
  const statements = [];
  for (const line of lines) {
    if (line.label) symbols.define(line.label, statements.length);
    if (line.mnemonic && ![".program", ".side_set"].includes(line.mnemonic)) statements.push(line);
  }
  return statements.map((line) =>
    atLine(line, () => {
      const [, operands, side, delay = "0"] = /^(.*?)\s*(?:side (\d))?\s*(?:\[(\d+)\])?$/.exec(line.operands)!;
      if (Number(delay) >> delayBits || Number(side) >> sideBits)
        throw new Error("the delay or the side-set value does not fit");
      const sideSet = side ? SIDE_ENABLE | (Number(side) << (8 + delayBits)) : 0;
      return encode(line.mnemonic, operands.split(/[\s,]+/), symbols) | sideSet | (Number(delay) << 8);
    }),
  );
}

/** Turns Thumb source into plain statements: resolves `.include`, `.macro`, and the register names of `.req` and `.unreq`. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { atLine, type Line, readLines } from "./source";
import { register } from "./thumb-instructions";

interface Macro {
  readonly start: Line;
  readonly parameters: readonly string[];
  readonly body: string[];
}

const list = (text: string): string[] => (text ? text.split(/\s*,\s*/) : []);

function withIncludes(text: string, path: string): Line[] {
  return readLines(text, path, "@").flatMap((line) => {
    if (line.mnemonic !== ".include") return [line];
    const included = join(dirname(path), JSON.parse(line.operands) as string);
    return withIncludes(readFileSync(included, "utf8"), included);
  });
}

function withMacros(lines: readonly Line[]): Line[] {
  const macros = new Map<string, Macro>();
  let open: Macro | undefined;
  const expand = (line: Line): Line[] => {
    const macro = macros.get(line.mnemonic);
    if (!macro) return [line];
    const values = list(line.operands);
    const text = macro.body.join("\n").replace(/\\(\w+)/g, (_, name: string) => values[macro.parameters.indexOf(name)]);
    const body = readLines(text, "", "@").map((each) => ({ ...each, place: line.place }));
    return [{ ...line, mnemonic: "" }, ...body.flatMap(expand)];
  };
  const expanded = lines.flatMap((line) => {
    if (line.mnemonic === ".macro") {
      const [, name, parameters] = /^(\w*)\s*(.*)/.exec(line.operands)!;
      macros.set(name, (open = { start: line, parameters: list(parameters), body: [] }));
    } else if (!open) {
      return expand(line);
    } else if (line.mnemonic === ".endm") {
      open = undefined;
    } else {
      open.body.push(`${line.label ? `${line.label}:` : ""} ${line.mnemonic} ${line.operands}`);
    }
    return [];
  });
  if (open) {
    atLine(open.start, () => {
      throw new Error("there is no .endm");
    });
  }
  return expanded;
}

function withRegisterNames(lines: readonly Line[]): Line[] {
  const names = new Map<string, string>();
  const resolve = (operands: string): string => operands.replace(/\w+/g, (word) => names.get(word) ?? word);
  return lines.map((line) =>
    atLine(line, () => {
      const { mnemonic, operands } = line;
      if (mnemonic === ".unreq") {
        names.delete(operands);
      } else if (operands.startsWith(".req")) {
        const target = resolve(operands.slice(".req".length).trim());
        register(target);
        if ((names.get(mnemonic) ?? target) !== target)
          throw new Error(`${mnemonic} is ${names.get(mnemonic)} already`);
        names.set(mnemonic, target);
      } else {
        // A label may be spelled like a register's name.
        const takesLabel = /^(\.|b(l|[a-z]{2})?$)/.test(mnemonic) && mnemonic !== "blx";
        return takesLabel ? line : { ...line, operands: resolve(operands) };
      }
      return { ...line, mnemonic: "" };
    }),
  );
}

export function readThumb(text: string, path: string): Line[] {
  return withRegisterNames(withMacros(withIncludes(text, path)));
}

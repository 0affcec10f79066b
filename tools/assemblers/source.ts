/** What the two assemblers share: lines, labels and errors that name their place. */

export interface Line {
  readonly place: string;
  readonly label?: string;
  /** Empty on a line with no statement. */
  readonly mnemonic: string;
  readonly operands: string;
}

export function readLines(text: string, name: string, comment: string): Line[] {
  return text.split("\n").map((line, index) => {
    const [, label, mnemonic, operands] = /^\s*(?:(\w+):)?\s*(\S*)\s*(.*?)\s*$/.exec(line.split(comment)[0])!;
    return { place: `${name}:${index + 1}`, label, mnemonic, operands };
  });
}

export function atLine<Result>(line: Line, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Error(`${line.place}: ${line.mnemonic} ${line.operands}: ${(error as Error).message}`, { cause: error });
  }
}

type Operators = Readonly<Record<string, (left: number, right: number) => number>>;
const SUMS: Operators = { "+": (left, right) => left + right, "-": (left, right) => left - right };
const PRODUCTS: Operators = {
  "*": (left, right) => left * right,
  "<<": (left, right) => left * 2 ** right,
  ">>": (left, right) => Math.floor(left / 2 ** right),
};

export class Symbols {
  private readonly values = new Map<string, number>();

  define(name: string, value: number): void {
    if (this.values.has(name)) throw new Error(`${name} is defined twice`);
    this.values.set(name, value);
  }

  /** Evaluates numbers and symbols with brackets, and with `*`, `<<` and `>>` before `+` and `-`, as GNU's assembler does. */
  value(expression: string): number {
    const tokens = expression.match(/\w+|<<|>>|\S/g) ?? [];
    const operand = (): number => {
      const token = tokens.shift();
      if (token === "-") return -operand();
      if (token !== "(") return this.lookUp(token ?? "an operand");
      const value = sum();
      if (tokens.shift() !== ")") throw new Error("a bracket is not closed");
      return value;
    };
    const chain = (operators: Operators, next: () => number): number => {
      let value = next();
      while (Object.hasOwn(operators, tokens[0] ?? "")) value = operators[tokens.shift()!](value, next());
      return value;
    };
    const sum = (): number => chain(SUMS, () => chain(PRODUCTS, operand));
    const value = sum();
    if (tokens.length) throw new Error(`${tokens[0]} is not expected`);
    return value;
  }

  private lookUp(name: string): number {
    const value = /^\d/.test(name) ? Number(name) : this.values.get(name);
    if (value === undefined || Number.isNaN(value)) throw new Error(`${name} is not defined`);
    return value;
  }
}

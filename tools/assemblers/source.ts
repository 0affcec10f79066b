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

export class Symbols {
  private readonly values = new Map<string, number>();

  define(name: string, value: number): void {
    if (this.values.has(name)) throw new Error(`${name} is defined twice`);
    this.values.set(name, value);
  }

  /** Evaluates sums of products of numbers and symbols. */
  value(expression: string): number {
    const terms = expression.replaceAll(" ", "").split(/(?=[+-])/);
    return terms.reduce((sum, term) => {
      const factors = term.replace(/^[+-]/, "").split("*");
      return sum + factors.reduce((product, factor) => product * this.lookUp(factor), term.startsWith("-") ? -1 : 1);
    }, 0);
  }

  private lookUp(name: string): number {
    const value = /^\d/.test(name) ? Number(name) : this.values.get(name);
    if (value === undefined || Number.isNaN(value)) throw new Error(`${name} is not defined`);
    return value;
  }
}

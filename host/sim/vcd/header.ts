/** The declarations at the top of a value change dump. */
import { InputError } from "../../common/errors";

export interface VcdVariable {
  readonly id: string;
  /** Scope names, outermost first. */
  readonly scope: readonly string[];
  /** Without a bit range. */
  readonly name: string;
  readonly width: number;
  /** The numbers of the leftmost and rightmost bit; absent for a plain one-bit signal. */
  readonly range?: readonly [number, number];
}

export const MAX_SIGNALS = 100_000;
const MAX_SCOPE_DEPTH = 64;
const FEMTOSECONDS: Readonly<Record<string, number>> = {
  s: 1e15,
  ms: 1e12,
  us: 1e9,
  µs: 1e9,
  μs: 1e9,
  ns: 1e6,
  ps: 1e3,
  fs: 1,
};
const NOT_LOGIC = ["real", "realtime", "string"];

/** Shortens text from a file and makes it safe to print. */
export function quote(text: string): string {
  return `"${text.slice(0, 40).replace(/\p{C}/gu, "?")}${text.length > 40 ? "…" : ""}"`;
}

export class VcdHeader {
  readonly variables: VcdVariable[] = [];
  readonly ids = new Set<string>();
  tickFs?: number;
  private scope: readonly string[] = [];
  private count = 0;

  /** `words` are those between the keyword and its `$end`. */
  declare(keyword: string, words: readonly string[]): void {
    if (keyword === "$timescale") this.setTimescale(words.join(" "));
    else if (keyword === "$var") this.addVariable(words);
    else if (keyword === "$upscope") this.scope = this.scope.slice(0, -1);
    else if (keyword === "$scope") this.scope = [...this.scope, words.slice(1).join(" ")];
    if (this.scope.length > MAX_SCOPE_DEPTH)
      throw new InputError(`scopes nest deeper than the limit of ${MAX_SCOPE_DEPTH}`);
  }

  private setTimescale(text: string): void {
    const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(\S+)$/.exec(text.toLowerCase()) ?? [];
    this.tickFs = Number(amount) * FEMTOSECONDS[unit];
    if (!(this.tickFs > 0 && this.tickFs < Infinity))
      throw new InputError(`${quote(text)} is not a time scale such as "10 ns"`);
  }

  private addVariable(words: readonly string[]): void {
    const [type, size, id, ...reference] = words;
    if (!reference.length || !/^\d+$/.test(size))
      throw new InputError(`$var ${quote(words.join(" "))} needs a type, a width, an identifier and a name`);
    if (++this.count > MAX_SIGNALS) throw new InputError(`more signals than the limit of ${MAX_SIGNALS}`);
    this.ids.add(id);
    if (NOT_LOGIC.includes(type.toLowerCase())) return;
    const width = Number(size);
    // Verilog escapes a name such as /CS with a backslash.
    const text = reference.join(" ").replace(/^\\/, "");
    const bits = /\[(\d+)(?: ?: ?(\d+))?\]$/.exec(text);
    const name = text.slice(0, bits?.index).trimEnd();
    const range = bits
      ? ([Number(bits[1]), Number(bits[2] ?? bits[1])] as const)
      : width > 1
        ? ([width - 1, 0] as const)
        : undefined;
    this.variables.push({ id, scope: this.scope, name, width, range });
  }
}

/** The declarations at the top of a value change dump. */
import { InputError } from "../../common/errors";
import { periodOfRate, quote, type Signal } from "../capture/source";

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

export class VcdHeader {
  readonly variables: Signal[] = [];
  readonly ids = new Set<string>();
  tickFs?: number;
  samplePeriodNs?: number;
  private scope: readonly string[] = [];
  private count = 0;

  /** `words` are those between the keyword and its `$end`. */
  declare(keyword: string, words: readonly string[]): void {
    if (keyword === "$timescale") this.setTimescale(words.join(" "));
    else if (keyword === "$comment") this.noteRate(words.join(" "));
    else if (keyword === "$var") this.addVariable(words);
    else if (keyword === "$upscope") this.scope = this.scope.slice(0, -1);
    else if (keyword === "$scope") this.scope = [...this.scope, words.slice(1).join(" ")];
    if (this.scope.length > MAX_SCOPE_DEPTH)
      throw new InputError(`scopes nest deeper than the limit of ${MAX_SCOPE_DEPTH}`);
  }

  /** sigrok writes "Acquisition with 6/8 channels at 500 kHz", or "samplerate: 500000". */
  noteRate(remark: string): void {
    const rate = /(?:channels at|sample ?rate:?) ([\d.]+(?: ?[kmg]?hz)?)/i.exec(remark)?.[1];
    if (rate) this.samplePeriodNs ??= periodOfRate(rate);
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

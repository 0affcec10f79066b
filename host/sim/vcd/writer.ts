/** Writes a value change dump in nanoseconds, as it happens. */
import type { Level } from "../panel";

/** One panel's pins. */
export interface VcdScope {
  readonly name: string;
  readonly signals: readonly string[];
}

const CHUNK_CHARACTERS = 1 << 16;
/** Letters only, since some readers stumble over "$" and "#" in an identifier. */
const ID_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

function identifier(index: number): string {
  const rest = Math.floor(index / ID_LETTERS.length);
  return (rest ? identifier(rest - 1) : "") + ID_LETTERS[index % ID_LETTERS.length];
}

export class VcdWriter {
  private readonly scopes: Map<string, { id: string; level: Level }>[] = [];
  private text = "$timescale 1 ns $end\n";
  private timeNs = 0;
  private started = false;

  /** Every signal starts as "z". `write` takes the text in chunks. */
  constructor(
    scopes: readonly VcdScope[],
    private readonly write: (text: string) => void,
  ) {
    let count = 0;
    for (const { name, signals } of scopes) {
      const scope = new Map(signals.map((signal) => [signal, { id: identifier(count++), level: "z" as Level }]));
      this.scopes.push(scope);
      this.text += `$scope module ${name} $end\n`;
      for (const [signal, { id }] of scope) this.text += `$var wire 1 ${id} ${signal} $end\n`;
      this.text += "$upscope $end\n";
    }
    this.text += "$enddefinitions $end\n";
  }

  /** `scope` is an index into the constructor's list. Times never go back. A signal that it did not list is left out. */
  change(signal: string, level: Level, timeNs: number, scope = 0): void {
    const state = this.scopes[scope].get(signal);
    if (!state || state.level === level) return;
    this.advance(timeNs);
    state.level = level;
    if (this.started) this.text += `${level}${state.id}\n`;
    if (this.text.length >= CHUNK_CHARACTERS) this.flush();
  }

  /** Marks the end of the run and writes what is left. */
  end(timeNs = 0): void {
    this.start();
    this.advance(timeNs);
    this.flush();
  }

  private start(): void {
    if (this.started) return;
    this.started = true;
    this.text += "#0\n";
    for (const scope of this.scopes) for (const { id, level } of scope.values()) this.text += `${level}${id}\n`;
  }

  private advance(timeNs: number): void {
    const rounded = Math.round(timeNs);
    if (rounded <= this.timeNs) return;
    this.start();
    this.timeNs = rounded;
    this.text += `#${rounded}\n`;
  }

  private flush(): void {
    this.write(this.text);
    this.text = "";
  }
}

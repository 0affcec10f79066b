/** Decoded instructions as lines of text. */
import type { Instruction } from "../panel";

const BYTES_PER_LINE = 16;
const NAME_WIDTH = 34;
const REPEATING = /(Write|Read) (data|busy|status)/;

/** Puts a run of data bytes or of polls on one line, sixteen at a time. */
export class Listing {
  private text = "";
  private run?: { timeNs: number; name: string; bytes: number[] };

  /** `showText` adds the data as ASCII, for character modules. */
  constructor(private readonly showText: boolean) {}

  add({ timeNs, name, bytes }: Instruction): void {
    const { run } = this;
    if (run?.name === name && run.bytes.length < BYTES_PER_LINE && REPEATING.test(name)) {
      run.bytes.push(...bytes);
    } else {
      this.close();
      this.run = { timeNs, name, bytes: [...bytes] };
    }
  }

  /** Ends the line in progress. */
  close(): void {
    if (!this.run) return;
    const { timeNs, name, bytes } = this.run;
    this.run = undefined;
    const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
    const ascii =
      this.showText && name.endsWith(" data") ? `  |${String.fromCharCode(...bytes).replace(/[^ -}]/g, ".")}|` : "";
    this.text += `${(timeNs / 1e6).toFixed(4).padStart(12)} ms  ${name.padEnd(NAME_WIDTH)} ${hex}${ascii}\n`;
  }

  /** The lines finished since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }
}

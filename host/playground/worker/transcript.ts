import type { ConsoleEntry } from "./messages";

/** So that a program that prints without end cannot flood the page. */
export const MOST_CHARACTERS = 8000;
export const MOST_ENTRIES = 40;

/** What a program has printed and thrown since it was last taken. It keeps the end of it. */
export class Transcript {
  private entries: ConsoleEntry[] = [];
  private shortened = false;

  add(entry: ConsoleEntry): void {
    const last = this.entries.at(-1);
    const text = (entry.kind === "output" && last?.kind === "output" ? this.entries.pop()?.text : "") + entry.text;
    // Cutting at each line would copy the whole text at each line.
    this.entries.push({ ...entry, text: text.length > 2 * MOST_CHARACTERS ? text.slice(-MOST_CHARACTERS) : text });
    this.shortened ||= text.length > MOST_CHARACTERS || this.entries.length > MOST_ENTRIES;
    if (this.entries.length > MOST_ENTRIES) this.entries.shift();
  }

  take(): ConsoleEntry[] {
    const entries = this.entries.map((entry) => ({ ...entry, text: entry.text.slice(-MOST_CHARACTERS) }));
    const { shortened } = this;
    this.entries = [];
    this.shortened = false;
    return shortened ? [{ kind: "note", text: "Some output is left out." }, ...entries] : entries;
  }
}

import type { ConsoleEntry } from "./messages";

/** For each frame, so that a program that prints without end cannot flood the page. */
export const MOST_CHARACTERS = 8000;
export const MOST_ENTRIES = 40;

/** What a program has printed and thrown since the last frame. It keeps the end of it. */
export class Transcript {
  private entries: ConsoleEntry[] = [];
  private shortened = false;

  add(entry: ConsoleEntry): void {
    const last = this.entries.at(-1);
    const text = (entry.kind === "output" && last?.kind === "output" ? this.entries.pop()?.text : "") + entry.text;
    this.entries.push({ ...entry, text: text.slice(-MOST_CHARACTERS) });
    this.shortened ||= text.length > MOST_CHARACTERS || this.entries.length > MOST_ENTRIES;
    if (this.entries.length > MOST_ENTRIES) this.entries.shift();
  }

  take(): ConsoleEntry[] {
    const { entries, shortened } = this;
    this.entries = [];
    this.shortened = false;
    return shortened ? [{ kind: "note", text: "Some output is left out." }, ...entries] : entries;
  }
}

import type { Place } from "../../bundler/link";
import type { ConsoleEntry } from "../worker/messages";
import { byId, create } from "./dom";

/** What the console holds. It takes the browser longer to lay out more. */
const MOST_LINES = 200;
const MOST_CHARACTERS = 12_000;
/** The console is drawn at most this often, however fast the program prints. */
const DRAW_EVERY_MS = 200;
/** A reader who has scrolled up by more pixels than this is left there. */
const FOLLOW_MARGIN = 24;

/** Whether an entry is from the simulated run, or from sending the program. */
export type Origin = "run" | "send";

interface Row extends ConsoleEntry {
  readonly origin: Origin;
  element?: HTMLElement;
}

/** The newest rows that fit. Output gives way first, so that a flood of it pushes no error out. */
function newest(rows: readonly Row[]): Row[] {
  const room = {
    output: { lines: MOST_LINES, characters: MOST_CHARACTERS },
    other: { lines: MOST_LINES / 4, characters: MOST_CHARACTERS / 2 },
  };
  return rows
    .toReversed()
    .flatMap((row) => {
      const left = room[row.kind === "output" ? "output" : "other"];
      if (left.lines <= 0 || left.characters <= 0) return [];
      const lines = row.text
        .slice(-left.characters)
        .split(/(?<=\n)/)
        .slice(-left.lines);
      const text = lines.join("");
      left.lines -= lines.length;
      left.characters -= text.length;
      return [text === row.text ? row : { ...row, text, element: undefined }];
    })
    .reverse();
}

export class ConsoleView {
  private readonly log = byId("console");
  private rows: Row[] = [];
  private pause?: number;
  private isStale = false;

  /** `wayTo` gives a link to a place that is in one of the program's files. */
  constructor(private readonly wayTo: (place: Place) => { title: string; go(): void } | undefined) {}

  /** Without `origin`, everything goes. */
  clear(origin?: Origin): void {
    this.rows = this.rows.filter((row) => origin && row.origin !== origin);
    this.draw();
  }

  add(entries: readonly ConsoleEntry[], origin: Origin): void {
    if (!entries.length) return;
    for (const entry of entries) {
      const last = this.rows.at(-1);
      const continues = entry.kind === "output" && last?.kind === "output" && !last.text.endsWith("\n");
      const isKnown = entry.kind === "note" && this.rows.some(({ text }) => text === entry.text);
      if (!isKnown) this.rows.push({ ...entry, origin, text: (continues ? this.rows.pop()?.text : "") + entry.text });
    }
    this.rows = newest(this.rows);
    this.isStale = true;
    if (this.pause === undefined) this.drawAndPause();
  }

  private drawAndPause(): void {
    this.pause = this.isStale ? window.setTimeout(() => this.drawAndPause(), DRAW_EVERY_MS) : undefined;
    if (this.isStale) this.draw();
  }

  /** Rows that stay keep their elements, and with them the reader's selection and focus. */
  private draw(): void {
    const { log } = this;
    const follows = log.scrollHeight - log.scrollTop - log.clientHeight < FOLLOW_MARGIN;
    const elements = this.rows.map((row) => {
      const { kind, text, place } = row;
      return (row.element ??= create("div", { className: kind }, ...(place ? [this.link(place), " "] : []), text));
    });
    for (const child of [...log.children]) if (!elements.includes(child as HTMLElement)) child.remove();
    elements.forEach((element, index) => element.parentNode || log.insertBefore(element, log.children[index] ?? null));
    this.isStale = false;
    if (follows) log.scrollTop = log.scrollHeight;
  }

  private link(place: Place): HTMLElement {
    const way = this.wayTo(place);
    return way
      ? create("button", { className: "link", onclick: way.go }, way.title)
      : create("b", {}, `${place.file}:${place.line}`);
  }
}

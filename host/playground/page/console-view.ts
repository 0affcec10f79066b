import type { Place } from "../../bundler/link";
import type { ConsoleEntry } from "../worker/messages";
import { byId, create } from "./dom";

const MOST_ENTRIES = 200;
const MOST_CHARACTERS = 20_000;
/** A reader who has scrolled up by more pixels than this is left there. */
const FOLLOW_MARGIN = 24;

export class ConsoleView {
  private readonly log = byId("console");

  /** `jumpTo` gives the way to a place that is in the editor. */
  constructor(private readonly jumpTo: (place: Place) => (() => void) | undefined) {}

  clear(): void {
    this.log.replaceChildren();
  }

  add(entries: readonly ConsoleEntry[]): void {
    const { log } = this;
    if (!entries.length) return;
    const follows = log.scrollHeight - log.scrollTop - log.clientHeight < FOLLOW_MARGIN;
    for (const { kind, text, place } of entries) {
      if (kind === "output" && log.lastElementChild?.className === kind) log.lastElementChild.append(text);
      else log.append(create("div", { className: kind }, ...(place ? [this.link(place), " "] : []), text));
    }
    this.dropOldest();
    if (follows) log.scrollTop = log.scrollHeight;
  }

  private link(place: Place): HTMLElement {
    const onclick = this.jumpTo(place);
    return onclick
      ? create("button", { className: "link", onclick }, `Line ${place.line}`)
      : create("b", {}, `${place.file}:${place.line}`);
  }

  private dropOldest(): void {
    const { log } = this;
    while (log.childElementCount > MOST_ENTRIES) log.firstElementChild?.remove();
    for (let excess = log.textContent.length - MOST_CHARACTERS; excess > 0 && log.firstChild;) {
      const entry = log.firstChild;
      const oldest = entry.childNodes.length > 1 ? entry.childNodes[0] : entry;
      excess -= oldest.textContent?.length ?? 0;
      oldest.remove();
    }
  }
}

/** The wiring as a picture and as a table. People solder from it, so it shows no guess. */
import type { Wiring } from "../../common/wiring";
import { wiringSvg } from "../../convert/wiring-svg";
import { circuitOf, partValue } from "../../convert/wiring/circuit";
import { describeLink, tableLines } from "../../convert/wiring/text";
import { pinTitle } from "../program/controls";
import type { Desk, UnknownWiring } from "../program/displays";
import { byId, create } from "./dom";

function picture(wiring: Wiring): HTMLElement {
  const connections = Object.entries(wiring.pins).map(([symbol, pin]) => `${symbol} to ${pinTitle(pin)}`);
  return create("img", {
    src: `data:image/svg+xml,${encodeURIComponent(wiringSvg(wiring))}`,
    alt: `${wiring.module.title} on the ${wiring.board.title}: ${connections.join(", ")}`,
  });
}

/** It comes first on narrow screens, where the picture's lettering is too small. */
function table(wiring: Wiring): HTMLElement {
  const { title, rows, parts, notes } = circuitOf(wiring);
  const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
    create("tr", {}, ...cells.map((text) => create(tag, {}, text)));
  const lines = tableLines(rows).map(({ number, symbol, index }) =>
    row("td", [number, symbol, describeLink(rows[index].link)]),
  );
  return create(
    "div",
    { className: "wires" },
    create("table", {}, create("caption", {}, title), row("th", ["Pin", "Symbol", "Goes to"]), ...lines),
    ...parts.map((part) => create("p", {}, `${part.name}: ${partValue(part)}`)),
    ...notes.map((text) => create("p", {}, text)),
  );
}

function explanation({ module, fault }: UnknownWiring): HTMLElement {
  const reason = fault
    ? `${fault.replace(`${module.name}: `, "Its options: ")}.`
    : "It shows when the running program connects the display.";
  return create("p", { className: "unknown doubtful" }, `The wiring of the ${module.name} is unknown. ${reason}`);
}

/** A string says why nothing is known. */
export function showWirings(desk: Pick<Desk, "wirings" | "unknown"> | string): void {
  const parts =
    typeof desk === "string"
      ? [create("p", { className: "unknown doubtful" }, `The wiring is unknown. ${desk}`)]
      : [
          ...desk.unknown.map(explanation),
          ...desk.wirings.map((wiring) => create("div", { className: "panel" }, table(wiring), picture(wiring))),
        ];
  byId("wiring-card").hidden = !parts.length;
  byId("wiring").replaceChildren(...parts);
}

/** The wiring as a picture and as a table. People solder from it, so it shows no guess. */
import { resolveWiring, type Wiring } from "../../common/wiring";
import { wiringSvg } from "../../convert/wiring-svg";
import { circuitOf, partValue } from "../../convert/wiring/circuit";
import { describeLink, tableLines } from "../../convert/wiring/text";
import { pinTitle } from "../pins";
import type { Hardware } from "../worker/messages";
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

export function wiringsOf({ panels }: Hardware): Wiring[] {
  return panels.flatMap((entry) => resolveWiring(entry, "wiring"));
}

let shown: Hardware | undefined | null = null;

/** `hardware` comes from a run of the program as it stands in the editor. */
export function showWirings(hardware?: Hardware): void {
  if (hardware === shown) return;
  shown = hardware;
  const faults = Object.entries(hardware?.faults ?? {}).map(([module, fault]) =>
    create("p", { className: "doubtful" }, `The wiring of the ${module} is unknown. ${fault}`),
  );
  const panels = (hardware ? wiringsOf(hardware) : []).map((wiring) =>
    create("div", { className: "panel" }, table(wiring), picture(wiring)),
  );
  const none = hardware
    ? "The wiring shows when the running program connects a display."
    : "Press Run to see the wiring of the program as it stands.";
  byId("wiring").replaceChildren(
    ...(faults.length || panels.length ? [...faults, ...panels] : [create("p", {}, none)]),
  );
}

import { wiringSvg } from "../../convert/wiring-svg";
import type { Wiring } from "../../common/wiring";
import { byId, create } from "./dom";

function picture(wiring: Wiring): HTMLElement {
  const connections = Object.entries(wiring.pins).map(
    ([symbol, pin]) => `${symbol} to ${typeof pin === "number" ? "GP" : ""}${pin}`,
  );
  return create("img", {
    src: `data:image/svg+xml,${encodeURIComponent(wiringSvg(wiring))}`,
    alt: `${wiring.module.title} on the ${wiring.board.title}: ${connections.join(", ")}`,
  });
}

export function showWirings(wirings: readonly Wiring[]): void {
  byId("wiring-card").hidden = !wirings.length;
  byId("wiring").replaceChildren(...wirings.map(picture));
}

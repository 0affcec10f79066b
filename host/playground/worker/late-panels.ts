/** Where the text does not tell a display's wiring, the running program does: its panel is wired as it connects. */
import type { Board } from "../../../boards";
import { InputError } from "../../common/errors";
import { MAX_PANELS, moduleNamed, resolveWiring } from "../../common/wiring";
import type { SimulationCore } from "../../sim/core";
import { panelKey, wiringEntry } from "../program/displays";
import type { Connection } from "./messages";

const REPORT = "__lcmConnects";

/** The source of a module that stands in front of a driver. */
export function reportingDriver(name: string): string {
  return `var driver = require("${name}");
exports.connect = function (options, ready) { ${REPORT}("${name}", options); return driver.connect(options, ready); };`;
}

/** Espruino's `Pin` objects become their names. */
function withPinNames(entry: Record<string, unknown>): Record<string, unknown> {
  const plain = (value: unknown): unknown => (typeof value === "object" && value ? String(value) : value);
  const { pins, ...others } = entry;
  const plainMembers = (owner: object): Record<string, unknown> =>
    Object.fromEntries(Object.entries(owner).map(([key, value]) => [key, plain(value)]));
  return { ...plainMembers(others), ...(pins !== undefined && { pins: pins && plainMembers(pins) }) };
}

export function wireOnConnect(
  simulation: SimulationCore,
  board: Board,
  report: (connection: Connection) => void,
): void {
  let lastFault = "";
  simulation.lend(REPORT, (module: string, options: unknown) => {
    const entry = withPinNames(wiringEntry(moduleNamed(module), (typeof options === "object" && options) || {}));
    try {
      const [wiring] = resolveWiring(entry, module, board);
      if (wiring.board !== board)
        throw new InputError(`${module}: give board as a constant; this run is on a ${board.title}`);
      if (simulation.wirings.map(panelKey).includes(panelKey(wiring))) return;
      if (simulation.panels.length >= MAX_PANELS) throw new InputError(`there is room for ${MAX_PANELS} panels`);
      simulation.addPanel(wiring);
      report({ module, entry });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.message !== lastFault) report({ module, fault: (lastFault = error.message) });
    }
  });
}

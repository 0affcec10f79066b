/** Each panel is wired as the running program connects it, from the options that the call really gets. */
import type { Board } from "../../../boards";
import { InputError } from "../../common/errors";
import { GLASS_OPTIONS } from "../../common/glass-options";
import { MAX_PANELS, resolveWiring, type Wiring } from "../../common/wiring";
import type { SimulationCore } from "../../sim/core";
import type { Panel } from "../../sim/panel";

const BEFORE_CONNECT = "__lcmConnects";
const WIRING_OPTIONS = ["bus", "supply", "address", "board", ...GLASS_OPTIONS];

export interface Connection {
  /** As a wiring file has it. */
  readonly entry: object;
  readonly wiring: Wiring;
  readonly panel: Panel;
}

/** The source of a module that stands in front of a driver. */
export function reportingDriver(name: string): string {
  return `var driver = require("${name}");
exports.connect = function (options, ready) {
  var refused = ${BEFORE_CONNECT}("${name}", options);
  try { return driver.connect(options, ready); } catch (error) { refused(error); throw error; }
};`;
}

/** Espruino's `Pin` objects become their names. */
const plain = (value: unknown): unknown => (typeof value === "object" && value ? String(value) : value);

/** The part of the options that a wiring file has too. Inherited members count, as they do for the driver. */
function wiringEntry(module: string, options: Record<string, unknown>): object {
  const given = WIRING_OPTIONS.filter((key) => options[key] != null).map((key) => [key, plain(options[key])]);
  const pins: Record<string, unknown> = {};
  for (const symbol in Object(options.pins)) pins[symbol] = plain(Object(options.pins)[symbol]);
  return { module, ...Object.fromEntries(given), ...(options.pins ? { pins } : {}) };
}

/** Equal for two calls that reach one panel. */
function panelKey({ module, pins, address }: Wiring): string {
  return JSON.stringify([module.name, address, Object.entries(pins).sort()]);
}

export class Panels {
  connections: readonly Connection[] = [];
  /** By module. */
  readonly faults: Record<string, string> = {};

  constructor(
    private readonly simulation: SimulationCore,
    private readonly board: Board,
  ) {
    simulation.lend(BEFORE_CONNECT, (module: string, options: unknown) => this.beforeConnect(module, options));
  }

  /** Gives the function to call if the driver throws. Nobody should solder a wiring that it has refused. */
  private beforeConnect(module: string, options: unknown): (error: unknown) => void {
    const earlier = this.connections;
    delete this.faults[module];
    try {
      this.connect(wiringEntry(module, typeof options === "object" ? Object(options) : {}), module);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.faults[module] = error.message.replace(`${module}: `, "Its options: ");
    }
    return (error) => {
      this.connections = earlier;
      this.faults[module] ??= `Its connect threw ${error}`;
    };
  }

  private connect(entry: object, module: string): void {
    const { simulation, board } = this;
    const [wiring] = resolveWiring(entry, module, board);
    const isSame = (other: Wiring): boolean => panelKey(other) === panelKey(wiring);
    if (wiring.board !== board)
      throw new InputError(`${module}: write board: "${wiring.board.name}"; this run is on a ${board.title}`);
    if (this.connections.some((each) => isSame(each.wiring))) return;
    const wired = simulation.panels[simulation.wirings.findIndex(isSame)];
    if (!wired && simulation.panels.length >= MAX_PANELS)
      throw new InputError(`There is room for ${MAX_PANELS} panels`);
    const panel = wired ?? simulation.addPanel(wiring);
    this.connections = [...this.connections, { entry: { ...entry, board: board.name }, wiring, panel }];
  }
}

/** The simulated wiring never follows the program. Where the two differ and the panel suffers, this names the flag that corrects it. */
import { bundleFile } from "../../bundler";
import { InputError } from "../../common/errors";
import { defaultWiring, resolveWiring, type Wiring } from "../../common/wiring";
import { Simulation, type SimulationOptions } from "../../sim";

const MARK = "@connect ";
const WIRING_OPTIONS = ["bus", "pins", "address"];
/** In the place of the driver, so that computed options show too. Espruino's pins become their names. */
const SPY = `exports.connect = function (options) {
  var seen = {}, pins = options && options.pins;
  if (typeof options == "object" && options) seen = { bus: options.bus, address: options.address, pins: pins ? {} : undefined };
  if (pins) Object.keys(pins).forEach(function (key) {
    seen.pins[key] = typeof Pin != "undefined" && pins[key] instanceof Pin ? "" + pins[key] : pins[key];
  });
  console.log("${MARK}" + JSON.stringify(seen));
  throw new Error("the options are known");
};`;

/** The options of the program's first `connect` to a module, as an entry of a wiring file. */
export function askedWiring(module: string, path: string, options: SimulationOptions, ms: number): object | undefined {
  const simulation = new Simulation({ ...options, firmware: undefined });
  simulation.loadProgram(bundleFile(path, options.runtime, { stubs: { [module]: SPY } })).run(ms);
  const json = new RegExp(`${MARK}(.*)`).exec(simulation.output)?.[1];
  const given = json && Object.entries(JSON.parse(json)).filter(([key]) => WIRING_OPTIONS.includes(key));
  return given ? { module, ...Object.fromEntries(given) } : undefined;
}

/** A pin that the program leaves alone may be tied in any way. */
function differences(asked: Wiring, wired: Wiring): string[] {
  if (asked.bus !== wired.bus) return [`the bus ${asked.bus}, not ${wired.bus}`];
  const pins = Object.entries(asked.pins)
    .filter(([symbol, pin]) => pin !== "VDD" && pin !== "GND" && pin !== wired.pins[symbol])
    .map(([symbol, pin]) => `${symbol} on ${pin}, not ${wired.pins[symbol] ?? "open"}`);
  const moved = asked.address !== undefined && asked.address !== wired.address && !wired.address;
  return pins.length || !moved ? pins : [`the address ${asked.address}`];
}

function remedy(entry: object, asked: Wiring, { wiringName }: SimulationOptions): string {
  if (wiringName) return `correct ${wiringName}, the file of --wiring, or the program`;
  const usual = defaultWiring(asked.module, asked.board, asked.bus);
  return differences(asked, usual).length
    ? `add --wiring FILE, with this in the file: ${JSON.stringify(entry)}`
    : `use --bus ${asked.bus}`;
}

export function describeMiswiring(simulation: Simulation, path: string, options: SimulationOptions): string[] {
  const { wirings, panels, timeNs } = simulation;
  return wirings.flatMap((wired, index) => {
    const { name } = wired.module;
    const isOff = !panels[index].glass().on;
    const isOnlyOne = wirings.filter(({ module }) => module === wired.module).length === 1;
    if (!isOnlyOne || !(isOff || panels[index].report().violations.length)) return [];
    try {
      const entry = askedWiring(name, path, options, timeNs / 1e6 + 1);
      if (!entry) return [];
      const [asked] = resolveWiring(entry, path, wired.board);
      const found = differences(asked, wired);
      const outcome = isOff ? `the ${name} stays off` : `the ${name} is miswired`;
      return found.length
        ? `${path}: ${outcome}: the program has ${found.join("; ")}; ${remedy(entry, asked, options)}`
        : [];
    } catch (error) {
      // The driver has refused such options itself, or the program has no such module.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

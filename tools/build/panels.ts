/** Derives each bundle's compact description, `Panel` in modules/display/types.ts, from the catalogue and the boards. */
import { type Board, boards, defaultPins, type Runtime } from "../../boards";
import { type BusName, busNames, type Module, type ModulePin, type PinRole } from "../../modules/catalogue";

/** As `Role` in modules/bus/types.ts. Outputs go to their idle levels in this order. */
const ROLES: Partial<Record<PinRole, number>> = { supply: 0, select: 1, reset: 2, register: 3, strobe: 4, clock: 4, direction: 5, data: 6, strap: 7 };
const STRAP = 7;
const OPEN_DRAIN = -1;

/** Where PIO or the bus kernels may run, the processor's clock in MHz. */
const TUNED: Record<Runtime, Partial<Record<Board["chip"], number>>> = { kaluma: { rp2040: 125, rp2350: 150 }, espruino: { rp2040: 125 } };

function lines(module: Module, bus: BusName, kinds: readonly Board[]): unknown[][] {
  const { signals, tied } = module.buses[bus]!;
  const serial = bus.startsWith("spi");
  return module.pins
    .filter((pin) => pin.role === "supply" || pin.symbol in signals || pin.symbol in tied)
    .map((pin) => {
      const optional = !(pin.symbol in signals);
      const level = bus === "i2c" && !optional ? OPEN_DRAIN : (signals[pin.symbol] ?? tied[pin.symbol] ?? 1);
      const role = serial && pin.aliases?.includes("SCLK") ? ROLES.clock! : optional && /strobe|register/.test(pin.role) ? STRAP : ROLES[pin.role]!;
      const defaults = kinds.flatMap((board) => defaultPins(board, module, bus)[pin.symbol] ?? []);
      return { symbol: pin.symbol, role, line: [pin.number, role, level, Number(optional), ...defaults] };
    })
    .sort((a, b) => a.role - b.role || a.symbol.localeCompare(b.symbol))
    .map(({ line }) => line);
}

export function describePanel(module: Module, runtime: Runtime): object {
  const running = boards.filter((board) => board.ids[runtime]);
  const kinds = running.filter((board, index) => running.findIndex((other) => other.wiring === board.wiring) === index);
  const buses = busNames(module);
  const { glass } = module;
  const units = (board: Board): Board["spi"] => (buses[0] === "i2c" ? board.i2c : buses[0].startsWith("spi") ? board.spi : []);
  return {
    title: module.name,
    symbols: module.pins.map((pin) => [pin.symbol, ...(pin.aliases ?? [])].join("=")).join(" "),
    busNames: buses,
    lines: buses.map((bus) => lines(module, bus, kinds)),
    boardKinds: kinds.map((kind) => ({
      clocks: Object.fromEntries(running.filter((board) => board.wiring === kind.wiring).map((board) => [board.ids[runtime], TUNED[runtime][board.chip] ?? 0])),
      usable: kind.gpio,
      units: units(kind).map(({ clock, data }) => [clock, data]),
    })),
    glass: glass.kind === "character" ? [glass.cols, glass.rows, ...glass.addresses] : [glass.width, glass.height, glass.levels],
  };
}

/** The source of a catalogue entry's bundle. */
export function entrySource(module: Module, runtime: Runtime, families: string): string {
  const family = `${families}/${module.backpack ? "pcf8574" : module.controller}`;
  return `import { connectTo } from ${JSON.stringify(`${families}/connect`)};
import { open } from ${JSON.stringify(family)};
export const connect = connectTo(open, ${JSON.stringify(describePanel(module, runtime))});`;
}

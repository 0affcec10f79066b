/** Derives each bundle's compact description, `Panel` in modules/display/types.ts, from the catalogue and the boards. */
import { type Board, defaultPins, type Runtime } from "../../boards";
import { Role } from "../../modules/bus/types";
import { type BusName, busNames, type Module, type PinRole } from "../../modules/catalogue";
import { type Line, NO_DEFAULT, packLines, Use } from "../../modules/display/lines";
import type { Panel } from "../../modules/display/types";
import { boardKinds } from "./board-kinds";

/** Outputs go to their idle levels in the order of their roles. */
const ROLES: Partial<Record<PinRole, Role>> = {
  supply: Role.Supply,
  select: Role.Select,
  reset: Role.Reset,
  register: Role.Register,
  strobe: Role.Strobe,
  clock: Role.Strobe,
  direction: Role.Direction,
  data: Role.Data,
  strap: Role.Strap,
};

/** In characters. Naming a shorter value saves nothing. */
const SHORT_FIELD = 20;

function linesOf(module: Module, bus: BusName, board: Board): Line[] {
  const { signals, tied } = module.buses[bus]!;
  return module.pins
    .filter((pin) => pin.role === "supply" || pin.symbol in signals || pin.symbol in tied)
    .map(({ symbol, number, role: purpose, aliases }) => {
      const optional = !(symbol in signals);
      const isClock = bus.startsWith("spi") && aliases?.includes("SCLK");
      const role = isClock ? Role.Strobe : optional && /strobe|register/.test(purpose) ? Role.Strap : ROLES[purpose]!;
      const flags =
        ((signals[symbol] ?? tied[symbol] ?? 1) && Use.RestsHigh) |
        (optional ? Use.MayBeTied : bus === "i2c" ? Use.OpenDrain : 0);
      const place = board.gpio.indexOf(defaultPins(board, module, bus)[symbol]);
      return {
        symbol,
        pinNumber: number,
        purpose: role,
        usage: flags,
        defaultAt: place < 0 ? NO_DEFAULT : place,
      };
    })
    .sort((a, b) => a.purpose - b.purpose || a.symbol.localeCompare(b.symbol));
}

function describePanel(module: Module, runtime: Runtime): Panel {
  const buses = busNames(module);
  const { glass } = module;
  return {
    name: module.name,
    symbols: module.pins.map((pin) => [pin.symbol, ...(pin.aliases ?? [])].join("=")).join(" "),
    busNames: buses,
    boardKinds: boardKinds(module, runtime, (board) => buses.map((bus) => packLines(linesOf(module, bus, board)))),
    glass:
      glass.kind === "character"
        ? { cols: glass.cols, rows: glass.rows }
        : { width: glass.width, height: glass.height, levels: glass.levels },
  };
}

/** modules/panels.d.ts as a module's entry file sees it. What several kinds of board have in common is written once. */
export function panelSource(module: Module, runtime: Runtime): string {
  const panel = describePanel(module, runtime);
  const fields = panel.boardKinds.flatMap((kind) => Object.values(kind).map((value) => JSON.stringify(value)));
  const shared = [
    ...new Set(fields.filter((text, index) => text.length > SHORT_FIELD && fields.indexOf(text) < index)),
  ];
  const source = shared.reduce(
    (text, field, index) => text.replaceAll(`:${field}`, `:shared${index}`),
    JSON.stringify(panel),
  );
  const declarations = shared.map((field, index) => `const shared${index} = ${field};`);
  return [...declarations, `export const ${entryName(module).toUpperCase()} = ${source};`].join("\n");
}

/** The file in modules/ that serves a catalogue entry, without its extension. */
export function entryName(module: Module): string {
  return module.backpack ? "pcf8574" : (module.basedOn ?? module.name);
}

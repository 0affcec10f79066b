/** Derives each bundle's compact description, `Panel` in modules/display/types.ts, from the catalogue and the boards. */
import { type Board, boards, defaultPins, type Runtime } from "../../boards";
import { Role } from "../../modules/bus/types";
import { type BusName, busNames, type Module, type PinRole } from "../../modules/catalogue";
import { type Panel, Packed } from "../../modules/display/types";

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

/** Where PIO or the bus kernels may run, the processor's clock in MHz. */
const TUNED: Record<Runtime, Partial<Record<Board["chip"], number>>> = {
  kaluma: { rp2040: 125, rp2350: 150 },
  espruino: { rp2040: 125 },
};

function packLines(module: Module, bus: BusName, board: Board): string {
  const { signals, tied } = module.buses[bus]!;
  return module.pins
    .filter((pin) => pin.role === "supply" || pin.symbol in signals || pin.symbol in tied)
    .map(({ symbol, number, role: purpose, aliases }) => {
      const optional = !(symbol in signals);
      const isClock = bus.startsWith("spi") && aliases?.includes("SCLK");
      const role = isClock ? Role.Strobe : optional && /strobe|register/.test(purpose) ? Role.Strap : ROLES[purpose]!;
      const flags =
        ((signals[symbol] ?? tied[symbol] ?? 1) && Packed.RestsHigh) |
        (optional ? Packed.MayBeTied : bus === "i2c" ? Packed.OpenDrain : 0);
      const fields = [
        number,
        (role << Packed.RoleShift) | flags,
        board.gpio.indexOf(defaultPins(board, module, bus)[symbol]),
      ];
      return {
        symbol,
        role,
        text: String.fromCharCode(...fields.map((field) => (field < 0 ? board.gpio.length : field) + Packed.Zero)),
      };
    })
    .sort((a, b) => a.role - b.role || a.symbol.localeCompare(b.symbol))
    .map(({ text }) => text)
    .join("");
}

/** The values for modules/features.d.ts. Code that several modules share has them all. */
export function features(module?: Module): Record<string, boolean> {
  const has = (test: (module: Module) => boolean): boolean => !module || test(module);
  return {
    GRAY: has(({ glass }) => glass.kind === "graphic" && glass.levels > 2),
    SERIAL: has((each) => busNames(each).some((bus) => bus.startsWith("spi"))),
    PARALLEL: has((each) => busNames(each).some((bus) => !bus.startsWith("spi"))),
    I2C_BUS: has((each) => busNames(each).includes("i2c")),
    TWO_CHIPS: has(({ controller }) => controller === "sbn1661"),
    LONG_RUNS: has(({ controller }) => controller === "uc1604"),
    ODD_ROW: has(({ glass }) => glass.kind === "graphic" && glass.height % 8 > 0),
  };
}

export function describePanel(module: Module, runtime: Runtime): Panel {
  const running = boards.filter((board) => board.ids[runtime]);
  const kinds = running.filter((board, index) => running.findIndex((other) => other.wiring === board.wiring) === index);
  const buses = busNames(module);
  const { glass } = module;
  const units = (board: Board): Board["spi"] =>
    buses[0] === "i2c" ? board.i2c : buses[0].startsWith("spi") ? board.spi : [];
  return {
    title: module.name,
    symbols: module.pins.map((pin) => [pin.symbol, ...(pin.aliases ?? [])].join("=")).join(" "),
    busNames: buses,
    boardKinds: kinds.map((kind) => ({
      clocks: Object.fromEntries(
        running
          .filter((board) => board.wiring === kind.wiring)
          .map((board) => [board.ids[runtime], TUNED[runtime][board.chip] ?? 0]),
      ),
      usable: kind.gpio.join(),
      lines: buses.map((bus) => packLines(module, bus, kind)),
      units: units(kind).map(({ clock, data }) => [clock, data]),
    })),
    glass:
      glass.kind === "character"
        ? [glass.cols, glass.rows, ...glass.addresses]
        : [glass.width, glass.height, glass.levels],
  };
}

/** The source of a catalogue entry's bundle. It keeps only its own board's data in memory. */
export function entrySource(module: Module, runtime: Runtime, families: string): string {
  const family = `${families}/${module.backpack ? "pcf8574" : module.controller}`;
  const panel = describePanel(module, runtime);
  return `import { boardId } from ${JSON.stringify(`${families}/../hal/system`)};
import { connectTo } from ${JSON.stringify(`${families}/connect`)};
import { open } from ${JSON.stringify(family)};
const panel = ${JSON.stringify(panel)};
${panel.boardKinds.length > 1 ? "panel.boardKinds = panel.boardKinds.filter((kind) => boardId() in kind.clocks);" : ""}
export const connect = connectTo.bind(0, open, panel);`;
}

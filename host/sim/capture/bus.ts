/** Decides which of the module's interfaces a capture shows. */
import { busNames, type BusName, type BusPins, type Module, type ModulePin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import type { Level } from "../panel";
import type { ChannelMap } from "./channels";
import type { Edge } from "./source";

const TELLING_STROBES = 16;

/** For a clock or strobe: the level whose edge ends a bit. */
export function closingLevel(module: Module, bus: BusName, { symbol, role, aliases }: ModulePin): 0 | 1 | undefined {
  if (role === "strobe") return module.buses[bus]?.signals[symbol];
  if (bus === "i2c") return role === "clock" ? 0 : undefined;
  return bus.startsWith("spi") && (role === "clock" || aliases?.includes("SCLK")) ? 1 : undefined;
}

function signalsOf(module: Module, bus: BusName): string[] {
  return Object.keys((module.buses[bus] as BusPins).signals);
}

/** An analyser may have no channel left for the reset pin. */
function missingPins(module: Module, bus: BusName, channels: ChannelMap): string[] {
  const reset = module.pins.find(({ role }) => role === "reset")?.symbol;
  return signalsOf(module, bus).filter((symbol) => !channels.pins.has(symbol) && symbol !== reset);
}

/** Of the buses whose signals are all in the capture, the one that has the most. */
function likeliestBus(module: Module, candidates: readonly BusName[], channels: ChannelMap): BusName {
  const size = (bus: BusName): number => signalsOf(module, bus).length;
  const [best, second] = candidates
    .filter((bus) => !missingPins(module, bus, channels).length)
    .sort((a, b) => size(b) - size(a));
  if (second && size(best) === size(second))
    throw new InputError(`without its straps, the capture could be ${best} or ${second}; choose with --bus`);
  return best ?? candidates[0];
}

/** `straps` has the levels of those in the capture, by symbol. */
export function chooseBus(
  module: Module,
  channels: ChannelMap,
  straps: ReadonlyMap<string, Level>,
  given: BusName | undefined,
): BusName {
  const strapped = busNames(module).filter((bus) =>
    [...straps].every(([symbol, level]) => module.buses[bus]?.tied[symbol] === level),
  );
  if (given && !strapped.includes(given))
    throw new InputError(`--bus is ${given}, but the capture's straps select ${strapped.join(" or ")}`);
  const bus = given ?? likeliestBus(module, strapped, channels);
  const missing = missingPins(module, bus, channels);
  if (!missing.length) return bus;
  const remedy = `name each with --map, such as --map ${missing[0]}=D0`;
  throw new InputError(`no signal for ${missing.join(", ")} of ${module.name} among ${channels.describe()}; ${remedy}`);
}

/** Whether a capture of all eight data lines shows a 4-bit bus: the lower four are undriven, or stand still for long. */
export function usesFourLines(module: Module, edges: readonly Edge[]): boolean {
  const lower = edges.filter(({ pin }) => /^DB[0-3]$/.test(pin.symbol));
  const standStill = new Set(lower.map(({ pin }) => pin)).size === lower.length;
  const strobes = edges.filter(({ pin, level }) => pin.role === "strobe" && level === 1).length;
  return "4bit" in module.buses && (!lower.length || (standStill && strobes >= TELLING_STROBES));
}

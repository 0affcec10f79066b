/** Plays a capture into a panel. */
import { busNames, type BusName, type BusPins, type Module, type ModulePin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { createPanel } from "../models";
import type { Level, Panel, PanelOptions } from "../panel";
import { ChannelMap, type ChannelChoice } from "./channels";
import type { VcdVariable } from "./header";
import { VcdReader } from "./reader";

export type ReplayOptions = ChannelChoice & Omit<PanelOptions, "recorded">;

export interface Replayed {
  readonly panel: Panel;
  /** The names of the capture's signals that were not used, for a message. */
  readonly unused?: string;
}

interface Tap {
  readonly pin: ModulePin;
  readonly position: number;
  /** For a clock or strobe: the level whose edge ends a bit. */
  closing?: 0 | 1;
  level: Level;
  next: Level;
}

const LEVELS: Readonly<Record<string, Level>> = { 0: 0, 1: 1, l: 0, L: 0, h: 1, H: 1, z: "z", Z: "z" };

/** A vector's missing bits are 0, unless its leftmost one is unknown or undriven. */
function levelAt(bits: string, position: number): Level {
  const level = LEVELS[bits[Math.max(0, bits.length - 1 - position)]] ?? "x";
  return position >= bits.length && level === 1 ? 0 : level;
}

/** A sample cannot tell the order of its changes. This is the order in which a working bus makes them. */
function rank({ pin, closing, level, next }: Tap): number {
  if (pin.role === "supply" || pin.role === "strap" || (pin.role === "select" && next === 0)) return 0;
  if (closing === undefined) return 2;
  return next === closing && level !== "z" ? 1 : 3;
}

function closingLevel({ symbol, role, aliases }: ModulePin, bus: BusName, { signals }: BusPins): 0 | 1 | undefined {
  if (role === "strobe") return signals[symbol];
  if (bus === "i2c") return role === "clock" ? 0 : undefined;
  return bus.startsWith("spi") && (role === "clock" || aliases?.includes("SCLK")) ? 1 : undefined;
}

export class Replay {
  private readonly reader: VcdReader;
  private readonly taps = new Map<string, Tap[]>();
  private channels!: ChannelMap;
  private panel!: Panel;
  private readonly changed: Tap[] = [];
  /** The straps in the capture, until they have shown the bus. */
  private straps: Tap[] = [];
  private timeNs = 0;

  constructor(
    private readonly module: Module,
    private readonly options: ReplayOptions = {},
  ) {
    this.reader = new VcdReader({
      definitions: (variables) => this.connect(variables),
      time: (timeNs) => {
        this.flush();
        this.timeNs = timeNs;
      },
      value: (id, bits) => this.value(id, bits),
    });
  }

  /** Takes the next piece of the capture's text. */
  push(text: string): void {
    this.reader.push(text);
  }

  end(): Replayed {
    this.reader.end();
    this.flush();
    return { panel: this.panel, unused: this.channels.describeUnused() };
  }

  private connect(variables: readonly VcdVariable[]): void {
    const { module, options } = this;
    this.channels = new ChannelMap(module, variables, options);
    for (const pin of module.pins) {
      const channel = this.channels.pins.get(pin.symbol);
      if (!channel) continue;
      const level = pin.role === "supply" ? 1 : "z";
      const tap: Tap = { pin, position: channel.position, level, next: level };
      this.taps.set(channel.variable.id, [...(this.taps.get(channel.variable.id) ?? []), tap]);
      if (pin.role === "strap") this.straps.push(tap);
    }
    this.panel = createPanel(module, { ...options, recorded: true });
    if (options.bus) this.useBus(options.bus);
    else if (!this.straps.length) this.useBus(this.likeliestBus(busNames(module)));
  }

  private missingPins(bus: BusName): string[] {
    return Object.keys(this.module.buses[bus]?.signals ?? {}).filter(
      (symbol) => !this.channels.pins.has(symbol) && !this.isReset(symbol),
    );
  }

  /** An analyser may have no channel left for the reset pin. */
  private isReset(symbol: string): boolean {
    return this.module.pins.some((pin) => pin.symbol === symbol && pin.role === "reset");
  }

  /** Of the buses whose signals are all in the capture, the one that has the most. */
  private likeliestBus(candidates: readonly BusName[]): BusName {
    const size = (bus: BusName): number => Object.keys(this.module.buses[bus]?.signals ?? {}).length;
    const [best, second] = candidates.filter((bus) => !this.missingPins(bus).length).sort((a, b) => size(b) - size(a));
    if (second && size(best) === size(second))
      throw new InputError(`without its straps, the capture could be ${best} or ${second}; choose with --bus`);
    return best ?? candidates[0];
  }

  private useBus(bus: BusName): void {
    const missing = this.missingPins(bus);
    if (missing.length) {
      const remedy = `name each with --map, such as --map ${missing[0]}=D0`;
      throw new InputError(
        `no signal for ${missing.join(", ")} of ${this.module.name} among ${this.channels.describe()}; ${remedy}`,
      );
    }
    const pins = this.module.buses[bus] as BusPins;
    for (const [symbol, level] of Object.entries({ ...pins.signals, ...pins.tied })) {
      if (!this.channels.pins.has(symbol)) this.panel.setPin(symbol, level, this.timeNs);
    }
    for (const tap of [...this.taps.values()].flat()) tap.closing = closingLevel(tap.pin, bus, pins);
  }

  private readStraps(): void {
    const { module, options, straps } = this;
    if (straps.some(({ next }) => typeof next !== "number")) return;
    this.straps = [];
    const strapped = busNames(module).filter((bus) =>
      straps.every(({ pin, next }) => module.buses[bus]?.tied[pin.symbol] === next),
    );
    if (!options.bus) this.useBus(this.likeliestBus(strapped));
    else if (!strapped.includes(options.bus))
      throw new InputError(`--bus is ${options.bus}, but the capture's straps select ${strapped.join(" or ")}`);
  }

  private value(id: string, bits: string): void {
    const taps = this.taps.get(id);
    if (!taps) return;
    for (const tap of taps) {
      const level = levelAt(bits, tap.position);
      if (level === tap.next) continue;
      if (tap.next !== tap.level) this.flush();
      tap.next = level;
      this.changed.push(tap);
    }
  }

  private flush(): void {
    const { changed } = this;
    if (this.straps.length) this.readStraps();
    if (changed.length > 1) changed.sort((a, b) => rank(b) - rank(a));
    for (let tap = changed.pop(); tap; tap = changed.pop()) {
      tap.level = tap.next;
      this.panel.setPin(tap.pin.symbol, tap.level, this.timeNs);
    }
  }
}

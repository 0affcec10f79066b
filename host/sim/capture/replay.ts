/** Plays a capture into a panel. */
import type { BusName, BusPins, Module, ModulePin } from "../../../modules/catalogue";
import { createPanel } from "../models";
import type { Level, MidRun, Panel, PanelOptions } from "../panel";
import { findMidRun, withoutPartialByte } from "./beginning";
import { chooseBus, closingLevel, usesFourLines } from "./bus";
import { ChannelMap, type ChannelChoice } from "./channels";
import { apparentPeriod, SamplingWatch } from "./sampling";
import type { CaptureListener, Edge, Signal } from "./source";

export type ReplayOptions = ChannelChoice & Omit<PanelOptions, "recorded" | "midRun">;

export interface Replayed {
  readonly panel: Panel;
  /** What was left out or assumed. */
  readonly notes: readonly string[];
}

/** How many edges are held back, to see how the capture begins before any is decoded. */
const OPENING_EDGES = 20_000;
/** With power on beforehand, the first sample shows levels that have stood for a while, and no edges. */
const SETTLED_NS = 1e9;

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

export class Replay implements CaptureListener {
  private readonly taps = new Map<string, Tap[]>();
  private readonly changed: Tap[] = [];
  private channels!: ChannelMap;
  private statedPeriodNs?: number;
  /** Unknown until the capture's straps have levels. */
  private bus?: BusName;
  private straps: Tap[] = [];
  private readonly opening: Edge[] = [];
  private panel?: Panel;
  private sampling?: SamplingWatch;
  private midRun?: MidRun;
  private timeNs = 0;

  constructor(
    private readonly module: Module,
    private readonly options: ReplayOptions = {},
  ) {}

  definitions(signals: readonly Signal[], samplePeriodNs?: number): void {
    const { module, options } = this;
    this.statedPeriodNs = samplePeriodNs;
    this.channels = new ChannelMap(module, signals, options);
    for (const pin of module.pins) {
      const channel = this.channels.pins.get(pin.symbol);
      if (!channel) continue;
      const level = pin.role === "supply" ? 1 : "z";
      const tap: Tap = { pin, position: channel.position, level, next: level };
      this.taps.set(channel.variable.id, [...(this.taps.get(channel.variable.id) ?? []), tap]);
      if (pin.role === "strap") this.straps.push(tap);
    }
    if (options.bus || !this.straps.length) this.useBus([]);
  }

  uses(id: string): boolean {
    return this.taps.has(id);
  }

  time(timeNs: number): void {
    if (timeNs === this.timeNs) return;
    this.flush();
    this.timeNs = timeNs;
  }

  value(id: string, bits: string): void {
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

  end(): Replayed {
    this.flush();
    const panel = this.panel ?? this.begin();
    this.sampling?.check();
    return { panel, notes: this.notes(panel) };
  }

  private notes(panel: Panel): string[] {
    const unused = this.channels.describeUnused();
    const { lastByteNs } = panel.report();
    const mayBeMidRun = lastByteNs && !this.options.alreadyPowered && this.lookForMidRun(this.opening);
    return [
      unused && `these signals are not pins of ${this.module.name}, and were left out: ${unused}`,
      this.midRun &&
        "the capture begins in the middle of a run, so the usual start-up is assumed; data before the first address is not drawn",
      mayBeMidRun && "the capture has no start-up; if the program was already running, add --powered",
      this.sampling?.doubt(),
      !lastByteNs && "the panel took no byte; check --module, --bus and --map",
    ].filter((note) => typeof note === "string");
  }

  private useBus(straps: readonly Tap[]): void {
    const { module } = this;
    const levels = new Map(straps.map(({ pin, next }) => [pin.symbol, next]));
    this.bus = chooseBus(module, this.channels, levels, this.options.bus);
    for (const tap of [...this.taps.values()].flat()) tap.closing = closingLevel(module, this.bus, tap.pin);
  }

  /** A panel with the absent pins at their idle levels, and with the edges played. */
  private play(edges: readonly Edge[], options: PanelOptions): Panel {
    const { module, bus } = this;
    const { toleranceNs = this.statedPeriodNs, alreadyPowered } = this.options;
    // Straps that the capture has must speak for themselves.
    const hasStraps = module.pins.some(({ role, symbol }) => role === "strap" && this.channels.pins.has(symbol));
    const panel = createPanel(module, {
      ...this.options,
      ...(!hasStraps && { bus }),
      toleranceNs,
      recorded: true,
      ...options,
    });
    const first = alreadyPowered ? edges.filter(({ timeNs }) => timeNs === edges[0].timeNs) : [];
    const pins: Partial<BusPins> = (bus && module.buses[bus]) ?? {};
    for (const [symbol, level] of Object.entries({ ...pins.signals, ...pins.tied })) {
      if (!this.channels.pins.has(symbol)) panel.setPin(symbol, level, alreadyPowered ? -2 * SETTLED_NS : 0);
    }
    // In this order, the first levels make no I2C START and break no setup time.
    for (const { pin, level } of first) if (pin.role === "clock") panel.setPin(pin.symbol, level, -2 * SETTLED_NS);
    for (const { pin, level } of first) if (pin.role !== "strobe") panel.setPin(pin.symbol, level, -2 * SETTLED_NS);
    for (const { pin, level } of first) panel.setPin(pin.symbol, level, -SETTLED_NS);
    for (const { pin, level, timeNs } of edges.slice(first.length)) panel.setPin(pin.symbol, level, timeNs);
    return panel;
  }

  private lookForMidRun(edges: readonly Edge[]): MidRun | undefined {
    return findMidRun(this.module, this.bus, (observers) => this.play(edges, observers));
  }

  private begin(): Panel {
    if (!this.options.bus && this.bus === "8bit" && usesFourLines(this.module, this.opening)) this.bus = "4bit";
    const { module, bus, opening, statedPeriodNs } = this;
    const { alreadyPowered } = this.options;
    const edges = bus && alreadyPowered ? withoutPartialByte(module, bus, opening) : opening;
    const sampling =
      bus && new SamplingWatch(module, bus, statedPeriodNs ?? apparentPeriod(opening), Boolean(statedPeriodNs));
    if (sampling?.isSlow) {
      this.sampling = sampling;
      for (const edge of edges) sampling.take(edge);
      sampling.check();
    }
    if (alreadyPowered) this.midRun = this.lookForMidRun(edges);
    return (this.panel = this.play(edges, { midRun: this.midRun }));
  }

  private flush(): void {
    const { changed, timeNs, panel } = this;
    if (this.straps.length && this.straps.every(({ next }) => typeof next === "number"))
      this.useBus(this.straps.splice(0));
    if (changed.length > 1) changed.sort((a, b) => rank(b) - rank(a));
    for (let tap = changed.pop(); tap; tap = changed.pop()) {
      const { pin, next: level } = tap;
      tap.level = level;
      if (panel) panel.setPin(pin.symbol, level, timeNs);
      else this.opening.push({ pin, level, timeNs });
      this.sampling?.take({ pin, level, timeNs });
    }
    if (!panel && this.opening.length >= OPENING_EDGES) this.begin();
  }
}

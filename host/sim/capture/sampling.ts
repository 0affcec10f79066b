/** Finds out whether an analyser was too slow for the clock or strobe that it recorded. */
import type { BusName, Controller, Module, ModulePin } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { SBN1661_TIMING } from "../models/chips/sbn1661";
import { st7032Timing } from "../models/chips/st7032";
import { ST7066_TIMING } from "../models/chips/st7066";
import { uc1604Timing } from "../models/chips/uc1604";
import { PCF8574_TIMING } from "../models/ports/backpack";
import { ST7571_PARALLEL, ST7571_SERIAL } from "../models/ports/st7571";
import type { Level } from "../panel";
import { closingLevel } from "./bus";
import type { Edge } from "./source";

const SAMPLES_PER_CYCLE = 4;
/** Times in a file are rounded, so one sample may measure a little more. */
const ONE_SAMPLE = 1.25;
/** A board that boots may show a sign or two as well. */
const LEAST_SIGNS = 3;
const NEARLY_ALL = 0.9;
const NOT_RARE = 0.1;

/** The shortest cycle and pulse that a chip takes, in nanoseconds. */
function fastestClock(module: Module, bus: BusName): readonly [cycle: number, pulse: number] {
  const { typical } = module.supplyVolts;
  const timings = {
    st7066: module.backpack ? PCF8574_TIMING : ST7066_TIMING,
    st7032: st7032Timing(typical),
    st7571: bus.startsWith("spi") ? ST7571_SERIAL.write : ST7571_PARALLEL,
    uc1604: uc1604Timing(typical).write,
    sbn1661: SBN1661_TIMING,
  } satisfies Record<Controller, unknown>;
  const timing = timings[module.controller];
  return [timing.cycle, "high" in timing ? timing.high : timing.writePulse];
}

function frequency(hertz: number): string {
  const [scale, unit] = hertz >= 1e6 ? [1e6, "MHz"] : [1e3, "kHz"];
  return `${Number((hertz / scale).toPrecision(3))} ${unit}`;
}

/** The sample period of a file that states none: at most the shortest time between two changes. */
export function apparentPeriod(edges: readonly Edge[]): number {
  return edges.reduce((least, { timeNs }, index) => {
    const gap = index && timeNs - edges[index - 1].timeNs;
    return gap ? Math.min(least, gap) : least;
  }, Infinity);
}

interface Line {
  readonly closing?: 0 | 1;
  level: Level;
  changedNs: number;
  /** For a data line: how often it has changed since the clock edge with the number `clockEdge`. */
  changes: number;
  clockEdge: number;
}

/**
 * Pulses of one sample do no harm as long as none is lost, and slow analysers record character modules well.
 * So it takes both such pulses and signs of lost edges to refuse a capture.
 */
export class SamplingWatch {
  private readonly lines = new Map<ModulePin, Line>();
  private readonly kind: "spi" | "i2c" | "parallel";
  private readonly neededHertz: number;
  private readonly clockName: string;
  private selected = true;
  private reading = false;
  private clock?: Line;
  private clockEdges = 0;
  private bits = 0;
  private lastRiseWasTight = false;
  private pulses = 0;
  private narrowPulses = 0;
  /** Levels of any line that last one sample. */
  private narrowLevels = 0;
  /** Transfers that end inside a byte, data that moves on with no clock, and bits that could be either level. */
  private signs = 0;
  /** On a parallel bus, data that moves on with no strobe. Some programs do that, too. */
  private weakSigns = 0;

  constructor(
    private readonly module: Module,
    bus: BusName,
    private readonly periodNs: number,
    private readonly isStated: boolean,
  ) {
    this.kind = bus === "i2c" ? bus : bus.startsWith("spi") ? "spi" : "parallel";
    const signals = module.buses[bus]?.signals ?? {};
    for (const pin of module.pins.filter(({ symbol, role }) => symbol in signals || role === "direction")) {
      const closing = closingLevel(module, bus, pin);
      this.lines.set(pin, { closing, level: "z", changedNs: -Infinity, changes: 0, clockEdge: 0 });
    }
    this.clockName = [...this.lines].find(([, { closing }]) => closing !== undefined)![0].symbol;
    const [cycle, pulse] = fastestClock(module, bus);
    this.neededHertz = Math.ceil(Math.max(SAMPLES_PER_CYCLE / cycle, 1 / pulse) * 1e3) * 1e6;
  }

  /** Whether the rate is low enough to lose edges of traffic that keeps the sheet's times. */
  get isSlow(): boolean {
    return 1e9 / this.periodNs < this.neededHertz && this.periodNs < Infinity;
  }

  take({ pin, level, timeNs }: Edge): void {
    const line = this.lines.get(pin);
    if (!line) return;
    const isEdge = typeof level === "number" && typeof line.level === "number";
    const isNarrow = timeNs - line.changedNs < this.periodNs * ONE_SAMPLE;
    line.level = level;
    line.changedNs = timeNs;
    if (pin.role === "select") return this.endTransfer(level === 0, 8);
    if (pin.role === "direction") this.reading = level === 1;
    if (line.closing !== undefined) this.clock = line;
    if (!isEdge || !this.selected) return;
    if (isNarrow) this.narrowLevels++;
    if (line.closing !== undefined) this.clockMoved(line, isNarrow);
    else if (pin.role === "data") this.dataMoved(line, timeNs);
    else if (pin.role === "register" && this.kind === "spi") this.endTransfer(true, 8);
  }

  /** Throws if edges were lost. */
  check(): void {
    const lost = this.signs >= LEAST_SIGNS && this.narrowLevels >= LEAST_SIGNS;
    if (!lost && !(this.isMarginal() && this.weakSigns >= LEAST_SIGNS)) return;
    throw new InputError(
      `sampled too slowly: at ${this.rate()}, edges of ${this.clockName} are lost; ${this.remedy()}`,
    );
  }

  /** For a capture that may have lost edges, though nothing proves it. */
  doubt(): string | undefined {
    const lacksStrobes = Math.min(this.weakSigns, this.narrowLevels) >= Math.max(LEAST_SIGNS, this.pulses * NOT_RARE);
    const seen = [
      this.isStated && !this.pulses && `${this.clockName} never pulses`,
      this.isStated && this.isMarginal() && `${this.clockName} pulses last one sample`,
      lacksStrobes && `data often moves on with no pulse of ${this.clockName}`,
    ].find(Boolean);
    return seen ? `${seen}, so ${this.rate()} may be too slow; ${this.remedy()}` : undefined;
  }

  private rate(): string {
    return `${this.isStated ? "" : "about "}${frequency(1e9 / this.periodNs)}`;
  }

  private isMarginal(): boolean {
    return this.pulses > 0 && this.narrowPulses >= this.pulses * NEARLY_ALL;
  }

  private remedy(): string {
    const needed = `sample at ${frequency(this.neededHertz)} or more, which is enough for any clock that ${this.module.name} takes`;
    return this.kind === "parallel"
      ? needed
      : `${needed}, or slow the clock to ${frequency(1e9 / this.periodNs / SAMPLES_PER_CYCLE)}`;
  }

  private endTransfer(selected: boolean, bitsPerByte: number): void {
    if (this.kind !== "parallel" && this.bits % bitsPerByte) this.signs++;
    this.bits = 0;
    this.selected = selected;
  }

  private clockMoved({ level, closing }: Line, isNarrow: boolean): void {
    this.clockEdges++;
    if (level !== closing) return;
    this.bits++;
    this.pulses++;
    if (isNarrow) this.narrowPulses++;
    this.lastRiseWasTight = isNarrow;
  }

  private dataMoved(line: Line, timeNs: number): void {
    const { clock, kind } = this;
    if (kind === "i2c") {
      if (clock?.level !== 1) return;
      // The fall of SCL that follows a START is no bit.
      if (this.bits > 0) this.endTransfer(true, 9);
      this.bits = -1;
      return;
    }
    line.changes = line.clockEdge === this.clockEdges && !this.reading ? line.changes + 1 : 1;
    line.clockEdge = this.clockEdges;
    const inPulse = clock && clock.level !== clock.closing;
    if (line.changes % 3 === 0 && (kind === "spi" || inPulse)) this.signs++;
    if (line.changes === 2 && kind === "parallel") this.weakSigns++;
    const withRise = kind === "spi" && !inPulse && timeNs === clock?.changedNs;
    if (withRise && this.lastRiseWasTight && this.isStated) this.signs++;
  }
}

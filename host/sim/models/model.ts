/** A whole panel: the supply, the reset pin and the faults around a circuit. */
import { logicPins, type Module } from "../../../modules/catalogue";
import type { Fault, Finding, Glass, Level, Panel, PanelOptions, Report } from "../panel";
import { CELL_HEIGHT, CELL_WIDTH } from "./character-glass";
import { buildCircuit, type Circuit } from "./circuits";
import { duration, Log, type OpenFindings } from "./log";
import { resumeRun } from "./mid-run";
import { encodeLevel, HIGH, LOW, NEVER, NO_PIN, Pins } from "./pins";
import { seededRandom } from "./random";

/** More pin changes than setting up the pins can explain. */
const TRAFFIC_CHANGES = 64;

export class PanelModel implements Panel {
  onDrive?: Panel["onDrive"];
  private readonly log: Log;
  private readonly pins: Pins;
  private readonly circuit: Circuit;
  private readonly indices: Map<string, number>;
  private readonly supplyPin: number;
  private readonly resetPin: number;
  private powered = true;
  private plugged = true;
  private inReset = false;
  /** `NEVER` where the pin was already low as the supply rose. */
  private resetFellNs = NEVER;
  private resetBeganNs = NEVER;
  /** When to look for pins that feed the unpowered chip: edges at one instant may come in any order. */
  private feedCheckNs = Infinity;
  /** When the supply was last cut. `NEVER` if it was down from the start, or floats as the board resets. */
  private cutNs = NEVER;
  private changes = 0;
  private nowNs = 0;

  constructor(
    readonly module: Module,
    private readonly options: PanelOptions,
  ) {
    const header = [...module.pins.filter(({ role }) => role === "supply"), ...logicPins(module)];
    const symbols = header.map(({ symbol }) => symbol);
    this.indices = new Map(symbols.map((symbol, index) => [symbol, index]));
    this.supplyPin = 0;
    this.resetPin = header.findIndex(({ role }) => role === "reset");
    this.log = new Log(options);
    this.pins = new Pins(symbols, this.log, options.recorded ?? false, (symbol, level, timeNs) =>
      this.onDrive?.(symbol, level, timeNs),
    );
    const surroundings = {
      module,
      log: this.log,
      recorded: this.pins.recorded,
      supplyVolts: options.supplyVolts ?? module.supplyVolts.typical,
      sampleStaticPins: (timeNs: number) => this.sampleStaticPins(timeNs),
      reviewDrive: (timeNs: number) => this.reviewDrive(timeNs),
    };
    this.circuit = buildCircuit(surroundings, this.pins, options);
    this.pins.set(this.supplyPin, HIGH, 0);
    this.powerUp(options.alreadyPowered ? NEVER : 0);
    if (options.midRun) resumeRun(this.circuit.chips, surroundings, options.midRun);
  }

  setPin(symbol: string, outside: Level, timeNs: number): void {
    const pin = this.indices.get(symbol);
    if (pin === undefined) {
      if (this.module.pins.some((other) => other.symbol === symbol)) return;
      throw new RangeError(`${this.module.name} has no pin ${symbol}`);
    }
    const level = encodeLevel(outside);
    const previous = this.pins.level[pin];
    if (level === previous) return;
    if (timeNs > this.feedCheckNs) {
      for (const { timeNs: at, message } of this.feedingPins()) this.log.violation("back-power", at, message);
      this.feedCheckNs = Infinity;
    }
    this.pins.set(pin, level, timeNs);
    this.nowNs = timeNs;
    this.changes++;
    if (pin === this.supplyPin) this.switchSupply(level === HIGH, timeNs);
    else if (!this.powered) this.feedCheckNs = timeNs;
    else if (!this.plugged) return;
    else if (pin === this.resetPin) this.followReset(timeNs);
    else this.circuit.port.changed(pin, previous, timeNs);
  }

  inject(fault: Fault, timeNs: number, seed: number): void {
    const { chips, port } = this.circuit;
    const random = seededRandom(seed);
    switch (fault) {
      case "noise":
        this.log.upset(timeNs);
        this.log.muted = true;
        for (const chip of chips) if (!chip.inReset) chip.noise(random, timeNs);
        this.log.muted = false;
        return port.restart(timeNs);
      case "corrupt":
        return chips.forEach((chip) => chip.corrupt(random));
      case "brownout":
        this.log.upset(timeNs);
        return this.powerUp(timeNs);
      case "stuck-busy":
        return chips.forEach((chip) => (chip.stuckBusy = true));
      case "unplug":
      case "plug":
        if (fault === "plug") chips.forEach((chip) => (chip.stuckBusy = false));
        if (this.plugged === (fault === "plug")) return;
        this.plugged = !this.plugged;
        this.log.upset(timeNs);
        port.restart(timeNs);
        return this.followReset(timeNs);
      default:
        throw new RangeError(`unknown fault "${String(fault)}"`);
    }
  }

  dump(): string {
    return this.isOn() ? this.circuit.dump() : "off\n";
  }

  glass(timeNs?: number): Glass {
    if (this.isOn()) return this.circuit.glass(timeNs);
    const { glass } = this.module;
    const [width, height] =
      glass.kind === "graphic" ? [glass.width, glass.height] : [glass.cols * CELL_WIDTH, glass.rows * CELL_HEIGHT];
    return { on: false, width, height, dots: new Uint8Array(width * height) };
  }

  report(): Report {
    const open: OpenFindings = { violations: [...this.feedingPins(), ...this.openClocks()], warnings: [] };
    this.circuit.port.conclude?.(open);
    return this.log.report(open, { powered: this.powered, on: this.isOn(), ...this.circuit.state() });
  }

  private isOn(): boolean {
    return this.powered && this.circuit.chips.some((chip) => chip.isOn());
  }

  private sampleStaticPins(timeNs: number): void {
    if (this.resetPin !== NO_PIN) this.pins.sample(this.resetPin, timeNs);
    this.circuit.sampleStaticPins?.(timeNs);
  }

  private reviewDrive(timeNs: number): void {
    this.log.setConcerns(this.powered ? this.circuit.chips.flatMap((chip) => chip.concerns()) : [], timeNs);
  }

  private switchSupply(on: boolean, timeNs: number): void {
    if (on === this.powered) return;
    this.powered = on;
    this.feedCheckNs = on ? Infinity : timeNs;
    this.log.restarted();
    if (on) this.checkTimeOff(timeNs);
    else this.cutNs = timeNs > 0 && this.pins.level[this.supplyPin] === LOW ? timeNs : NEVER;
    // The state is lost as the supply falls, and the waits count from its rise.
    this.powerUp(timeNs);
  }

  private checkTimeOff(timeNs: number): void {
    const offNs = timeNs - this.cutNs;
    const { powerOffNs } = this.circuit.chips[0];
    if (!this.log.isShort(offNs, powerOffNs)) return;
    const message = `the supply returns ${duration(offNs)} after it was cut; the chip needs ${duration(powerOffNs)}`;
    this.log.violation("power-off", timeNs, message);
  }

  private powerUp(timeNs: number): void {
    this.inReset = this.pins.level[this.resetPin] === LOW;
    this.resetBeganNs = timeNs;
    this.resetFellNs = NEVER;
    for (const chip of this.circuit.chips) {
      chip.powerUp(timeNs);
      chip.inReset = this.inReset;
    }
    this.circuit.powerUp?.(timeNs);
    this.circuit.port.restart(timeNs);
    this.reviewDrive(timeNs);
  }

  /** An undriven reset pin changes nothing. */
  private followReset(timeNs: number): void {
    if (this.pins.level[this.resetPin] !== (this.inReset ? HIGH : LOW)) return;
    const { chips, reset, port } = this.circuit;
    this.inReset = !this.inReset;
    for (const chip of chips) chip.inReset = this.inReset;
    if (this.inReset) {
      this.resetFellNs = this.resetBeganNs = timeNs;
      for (const chip of chips) chip.reset();
      port.restart(timeNs);
      return this.reviewDrive(timeNs);
    }
    const { pulseNs = 0, recoveryNs = 0 } = reset ?? {};
    this.log.atLeast("pulse", this.pins.symbols[this.resetPin], "low time", timeNs - this.resetFellNs, pulseNs, timeNs);
    if (this.log.isShort(timeNs - this.resetBeganNs, pulseNs)) return;
    for (const chip of chips) chip.leaveReset(timeNs, recoveryNs);
    this.log.restarted();
    this.log.resynchronised(timeNs);
  }

  /** The high pins that are new since the last check. One that has been high from time 0 is tied to the panel's own supply. */
  private feedingPins(): Finding[] {
    const timeNs = this.feedCheckNs;
    if (timeNs === Infinity) return [];
    const { level, changedNs, symbols, recorded } = this.pins;
    const pulledUp = recorded && this.module.buses.i2c ? this.module.buses.i2c.signals : {};
    const supplyJustFell = changedNs[this.supplyPin] === timeNs;
    return symbols
      .filter(
        (symbol, pin) =>
          !(symbol in pulledUp) &&
          level[pin] === HIGH &&
          changedNs[pin] > 0 &&
          (supplyJustFell || changedNs[pin] === timeNs),
      )
      .map((symbol) => ({
        timeNs,
        rule: "back-power",
        message: `${symbol} is high while the supply is off, and feeds the chip`,
      }));
  }

  /** A clock or strobe that is wired to nothing never makes the chip sample anything, so no other check sees it. */
  private openClocks(): Finding[] {
    if (this.changes < TRAFFIC_CHANGES || this.module.buses.i2c) return [];
    const bus = (this.circuit.state().bus ??
      this.options.bus ??
      Object.keys(this.module.buses)[0]) as keyof Module["buses"];
    const signals = this.module.buses[bus]?.signals ?? {};
    return this.module.pins
      .filter(
        ({ symbol, role, aliases }) =>
          symbol in signals && (role === "clock" || role === "strobe" || aliases?.includes("SCLK")),
      )
      .filter(({ symbol }) => this.pins.changedNs[this.pins.index(symbol)] === NEVER)
      .map(({ symbol }) => ({
        timeNs: this.nowNs,
        rule: "floating",
        message: `nothing ever drives ${symbol}, though other pins carry traffic`,
      }));
  }
}

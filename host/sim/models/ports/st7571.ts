/** The ST7571's four interfaces, and the straps that choose between them. */
import type { BusName } from "../../../../modules/catalogue";
import type { St7571 } from "../chips/st7571";
import type { Log, OpenFindings } from "../log";
import { HIGH, LOW, UNKNOWN, type Pins } from "../pins";
import { ParallelPort, type ParallelTiming } from "./parallel";
import type { Port } from "./port";
import { SerialPort, type SerialTiming } from "./serial";

export const ST7571_RESET = { pulseNs: 1500, recoveryNs: 1500 };

export const ST7571_PARALLEL: ParallelTiming = {
  cycle: 500,
  writePulse: 250,
  readPulse: 250,
  rest: 250,
  addressSetup: 0,
  addressHold: 0,
  dataSetup: 80,
  dataHold: 30,
};

export const ST7571_SERIAL: SerialTiming = {
  write: { cycle: 200, high: 80, low: 80 },
  addressSetup: 60,
  addressHold: 30,
  dataSetup: 60,
  dataHold: 30,
  selectSetup: 40,
  selectHold: 100,
};

/** By PS and C68, as a two-bit number. */
const BUSES: readonly BusName[] = ["spi3", "spi4", "8080", "6800"];

export class St7571Port implements Port {
  bus: BusName;
  private port: Port;
  private readonly ports: Port[];
  private readonly straps: number[];
  private readonly select: number;
  private readonly readStrobe: number;

  constructor(
    private readonly pins: Pins,
    private readonly log: Log,
    private readonly chip: St7571,
    /** Stands in for straps that nothing drives. */
    private readonly givenBus?: BusName,
  ) {
    const serial = { select: "/CS", clock: "DB6", data: "DB7" };
    const parallel = { select: "/CS", register: "RS" };
    this.ports = [
      new SerialPort(pins, log, serial, ST7571_SERIAL, chip),
      new SerialPort(pins, log, { ...serial, register: "RS" }, ST7571_SERIAL, chip),
      new ParallelPort(pins, log, { ...parallel, strobe: "RW_/WR", strobeActive: 0 }, ST7571_PARALLEL, chip),
      new ParallelPort(
        pins,
        log,
        { ...parallel, strobe: "E_/RD", strobeActive: 1, direction: "RW_/WR" },
        ST7571_PARALLEL,
        chip,
      ),
    ];
    this.straps = [pins.index("PS"), pins.index("C68")];
    this.select = pins.index("/CS");
    this.readStrobe = pins.index("E_/RD");
    this.bus = givenBus ?? "spi4";
    this.port = this.ports[BUSES.indexOf(this.bus)];
  }

  restart(timeNs: number): void {
    const given = BUSES.indexOf(this.givenBus ?? "spi4");
    const [parallel, c68] = this.straps.map((pin, at) =>
      this.pins.level[pin] <= HIGH ? this.pins.level[pin] : (given >> (1 - at)) & 1,
    );
    const choice = parallel * 2 + c68;
    this.bus = BUSES[choice];
    this.port = this.ports[choice];
    this.chip.threeLine = this.bus === "spi3";
    this.port.restart(timeNs);
  }

  changed(pin: number, previous: number, timeNs: number): void {
    if (pin === this.straps[0] || pin === this.straps[1]) return this.restart(timeNs);
    this.port.changed(pin, previous, timeNs);
    if (
      pin === this.readStrobe &&
      this.bus === "8080" &&
      previous === HIGH &&
      this.pins.level[pin] === LOW &&
      this.pins.level[this.select] === LOW
    ) {
      this.log.violation("reserved", timeNs, "this controller cannot be read; keep E_/RD high");
    }
  }

  sampleStaticPins(timeNs: number): void {
    const { pins } = this;
    for (const pin of this.straps) if (!this.givenBus || pins.level[pin] === UNKNOWN) pins.sample(pin, timeNs);
    if (this.bus === "8080" && pins.sample(this.readStrobe, timeNs) === LOW) {
      this.log.violation("reserved", timeNs, "E_/RD is low during a write; keep it high");
    }
  }

  conclude(open: OpenFindings): void {
    this.port.conclude?.(open);
  }
}

/** Hand-driven buses for the model tests. Each timing is a parameter, so that a test can break exactly one. */
import assert from "node:assert/strict";
import { busNames, findModule, type BusName } from "../../modules/catalogue";
import { createPanel } from "../../host/sim/models";
import type { Instruction, Level, Panel, PanelOptions } from "../../host/sim/panel";

export const US = 1e3;
export const MS = 1e6;

export abstract class Host {
  readonly panel: Panel;
  readonly instructions: Instruction[] = [];
  /** What the panel drives. */
  readonly driven: Record<string, Level> = {};
  readonly bus: BusName;
  now = 0;
  /** The wait after each byte. */
  gap = 0;

  /** The bus's pins start at rest, but for those in `open`. */
  constructor(name: string, options: PanelOptions = {}, open: string[] = []) {
    const module = findModule(name)!;
    this.bus = options.bus ?? busNames(module)[0];
    this.panel = createPanel(module, {
      bus: this.bus,
      ...options,
      onInstruction: (instruction) => this.instructions.push(instruction),
    });
    this.panel.onDrive = (symbol, level) => (this.driven[symbol] = level);
    const { signals, tied } = module.buses[this.bus]!;
    for (const [symbol, level] of Object.entries({ ...tied, ...(this.bus === "i2c" ? {} : signals) }))
      if (!open.includes(symbol)) this.set(symbol, level);
  }

  abstract send(isData: boolean, bytes: number[]): void;

  set(symbol: string, level: Level | number, thenWait = 0) {
    this.panel.setPin(symbol, level as Level, this.now);
    return this.wait(thenWait);
  }

  wait(ns: number) {
    this.now += ns;
    return this;
  }

  command(...bytes: number[]) {
    this.send(false, bytes);
    return this;
  }

  data(...bytes: number[]) {
    this.send(true, bytes);
    return this;
  }

  text(text: string) {
    return this.data(...Buffer.from(text, "latin1"));
  }

  fill(count: number, byte = 0) {
    return this.data(...Array(count).fill(byte));
  }

  get state() {
    return this.panel.report().state as Record<string, unknown>;
  }

  get rows() {
    return this.panel.dump().trimEnd().split("\n");
  }

  /** Checks the named registers. */
  has(expected: Record<string, unknown>) {
    const { state } = this;
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, state[name]])), expected);
    return this;
  }

  /** Checks that exactly these rules have fired. */
  finds(violations: string[] = [], warnings: string[] = []) {
    const report = this.panel.report();
    const rules = [report.violations, report.warnings].map((list) => [...new Set(list.map(({ rule }) => rule))].sort());
    assert.deepEqual(
      rules,
      [violations, warnings],
      JSON.stringify([...report.violations.slice(0, 4), ...report.warnings], null, 1),
    );
    return this;
  }

  /** Plays pin changes, each at its own time from now. */
  play(events: [number, string, Level | number][]) {
    const start = this.now;
    for (const [at, symbol, level] of events.sort((a, b) => a[0] - b[0])) {
      this.now = start + at;
      this.set(symbol, level);
    }
    return this;
  }
}

export class ParallelHost extends Host {
  register = this.panel.module.controller === "sbn1661" ? "A0" : "RS";
  strobes = [{ 8080: "RW_/WR", 6800: "E_/RD" }[this.bus as string] ?? (this.register === "A0" ? "CS1" : "E")];
  private readonly active = this.bus === "8080" ? 0 : 1;
  private readonly bits = this.bus === "4bit" ? [4, 5, 6, 7] : [0, 1, 2, 3, 4, 5, 6, 7];

  /** One cycle. Every line takes the wrong level outside its setup and hold times, which also shows when it is sampled. */
  cycle(
    isData: boolean,
    byte: number,
    { addressSetup = 200, addressHold = 200, dataSetup = 200, dataHold = 200, pulse = 600 } = {},
  ) {
    const [start, end] = [1000, 1000 + pulse];
    const line = (symbol: string, level: number, from: number, to: number): [number, string, number][] => [
      [0, symbol, level ^ 1],
      [from, symbol, level],
      [to, symbol, level ^ 1],
    ];
    return this.play([
      ...line(this.register, +isData, start - addressSetup, end + addressHold),
      ...this.bits.flatMap((bit) => line(`DB${bit}`, (byte >> bit) & 1, end - dataSetup, end + dataHold)),
      ...this.strobes.flatMap((strobe) => line(strobe, this.active, start, end)),
    ]);
  }

  send(isData: boolean, bytes: number[]) {
    for (const byte of bytes) {
      this.cycle(isData, byte);
      if (this.bus === "4bit") this.cycle(isData, byte << 4);
      this.wait(this.gap);
    }
  }

  /** Bare pulses, with the other lines as they are. */
  pulses(count: number, width: number, rest: number) {
    for (let done = 0; done < count; done++)
      this.set(this.strobes[0], this.active, width).set(this.strobes[0], this.active ^ 1, rest);
    return this;
  }

  present(isData: boolean, byte: number) {
    for (const bit of this.bits) this.set(`DB${bit}`, (byte >> bit) & 1);
    return this.set(this.register, +isData, US);
  }

  read(isData: boolean, pulse = 600) {
    for (const bit of this.bits) this.set(`DB${bit}`, "z");
    this.set(this.register, +isData).set("R/W", 1, US);
    const once = () => {
      this.set(this.strobes[0], 1, pulse);
      const byte = this.bits.reduce((sum, bit) => sum + (Number(this.driven[`DB${bit}`]) << bit), 0);
      this.set(this.strobes[0], 0, 2 * US);
      return byte;
    };
    const byte = this.bus === "4bit" ? once() | (once() >> 4) : once();
    this.set("R/W", 0, this.gap);
    return byte;
  }
}

export class SpiHost extends Host {
  readonly lines =
    this.bus === "spi"
      ? { select: "CS0", clock: "SCK", data: "SDA", register: "CD", reset: "/RST" }
      : { select: "/CS", clock: "DB6", data: "DB7", register: "RS", reset: "/RESET" };

  /** One byte in one selection, with each line at the wrong level outside its setup and hold times. */
  frame(isData: boolean, byte: number, timing: Record<string, number> = {}) {
    const {
      high = 300,
      low = 300,
      selectSetup = 400,
      selectHold = 400,
      addressSetup = 200,
      addressHold = 200,
      dataSetup = 60,
      dataHold = 30,
    } = timing;
    const { select, clock, data, register } = this.lines;
    const rise = (bit: number) => 1000 + bit * (high + low);
    const events: [number, string, number][] = [
      [0, register, +!isData],
      [0, data, (byte >> 7) ^ 1],
      [rise(0) - selectSetup, select, 0],
      [rise(7) - addressSetup, register, +isData],
      [rise(7) + addressHold, register, +!isData],
      [rise(7) + selectHold, select, 1],
    ];
    for (let bit = 0; bit < 8; bit++) {
      const level = (byte >> (7 - bit)) & 1;
      events.push(
        [rise(bit) - dataSetup, data, level],
        [rise(bit), clock, 1],
        [rise(bit) + dataHold, data, level ^ 1],
        [rise(bit) + high, clock, 0],
      );
    }
    return this.play(events);
  }

  /** Clocks bits out without touching the select. */
  shift(byte: number, count = 8, half = 150) {
    for (let bit = 0; bit < count; bit++)
      this.set(this.lines.data, (byte >> (7 - bit)) & 1, half)
        .set(this.lines.clock, 1, half)
        .set(this.lines.clock, 0);
    return this;
  }

  send(isData: boolean, bytes: number[]) {
    const announced = isData && this.bus === "spi3";
    if (this.bus !== "spi3") this.set(this.lines.register, +isData);
    this.set(this.lines.select, 0);
    for (const byte of announced ? [0xe8, bytes.length - 1, ...bytes] : bytes) this.shift(byte);
    this.set(this.lines.select, 1, US);
  }

  read(command: number, count: number, { high = 150, low = 150, release = true } = {}) {
    this.set("CD", 0)
      .set("CS0", 0)
      .shift(command)
      .set("CD", +(command === 0xff));
    if (release) this.set("SDA", "z");
    const bytes = Array.from({ length: count }, () => {
      let byte = 0;
      for (let bit = 0; bit < 8; bit++) {
        byte = byte * 2 + Number(this.wait(low).set("SCK", 1, high).driven.SDA);
        this.set("SCK", 0);
      }
      return byte;
    });
    this.set("CS0", 1, US);
    return bytes;
  }
}

export class I2cHost extends Host {
  address = this.panel.module.backpack ? 0x27 : 0x3e;
  timing = {
    low: 6500,
    high: 6000,
    dataSetup: 1000,
    startSetup: 6000,
    startHold: 6000,
    stopSetup: 6000,
    busFree: 6000,
  };

  start() {
    return this.set("SDA", 0, this.timing.startHold).set("SCL", 0);
  }

  repeatedStart() {
    return this.set("SDA", "z", this.timing.low).set("SCL", "z", this.timing.startSetup).start();
  }

  stop() {
    return this.set("SDA", 0, this.timing.low)
      .set("SCL", "z", this.timing.stopSetup)
      .set("SDA", "z", this.timing.busFree);
  }

  /** Returns whether the panel left the line high. */
  clock(level: Level) {
    const { low, high, dataSetup } = this.timing;
    this.wait(low - dataSetup)
      .set("SDA", level, dataSetup)
      .set("SCL", "z", high);
    const released = this.driven.SDA !== 0;
    this.set("SCL", 0);
    return released;
  }

  /** Returns whether the byte was acknowledged. */
  byte(byte: number, atAcknowledge: Level = "z") {
    for (let bit = 7; bit >= 0; bit--) this.clock((byte >> bit) & 1 ? "z" : 0);
    return !this.clock(atAcknowledge);
  }

  transfer(...bytes: number[]) {
    this.start();
    const acknowledged = [this.address << 1, ...bytes].every((byte) => this.byte(byte));
    this.stop();
    return acknowledged;
  }

  receive() {
    this.start().byte((this.address << 1) | 1);
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte = byte * 2 + +this.clock("z");
    this.clock("z");
    this.stop();
    return byte;
  }

  /** One HD44780 cycle through a backpack, with the backlight on. */
  nibble(isData: boolean, byte: number) {
    const lines = (byte & 0xf0) | 0x08 | +isData;
    this.transfer(lines, lines | 0x04, lines);
    return this;
  }

  send(isData: boolean, bytes: number[]) {
    if (!this.panel.module.backpack) this.transfer(isData ? 0x40 : 0x00, ...bytes);
    else for (const byte of bytes) this.nibble(isData, byte).nibble(isData, byte << 4);
  }
}

/** What all controllers share: power, reset, decoding and faults. A chip sees bytes; its port sees the edges. */
import type { Module } from "../../../../modules/catalogue";
import type { MidRun } from "../../panel";
import { duration, hex, type Concern, type Log } from "../log";
import { NEVER } from "../pins";
import type { Target } from "../ports/port";
import type { Random } from "../random";
import type { Decoded, InstructionTable } from "./instructions";
import type { Ram } from "./ram";

export interface Surroundings {
  readonly module: Module;
  readonly log: Log;
  readonly supplyVolts: number;
  /** See `PanelOptions`. */
  readonly recorded: boolean;
  /** Samples the pins that must rest at a level while a byte is taken. */
  sampleStaticPins(timeNs: number): void;
  /** Call it when a setting may have changed. */
  reviewDrive(timeNs: number): void;
}

const MOST_STRAY_BYTES = 8;

export abstract class Chip implements Target {
  readonly log: Log;
  inReset = false;
  stuckBusy = false;
  /** How long the supply must stay down before it rises again, where a data sheet says so. */
  readonly powerOffNs: number = 0;
  /** Goes before each instruction's name where a panel has two chips. */
  protected label = "";
  protected pending?: Decoded<this>;
  private pendingByte = 0;
  /** The instructions that must still come before data has a known place. */
  private awaited: readonly RegExp[] = [];
  private wait = { sinceNs: NEVER, lengthNs: 0, after: "" };

  /** The first is the one that the "corrupt" fault hits. */
  protected abstract readonly memories: readonly Ram[];
  protected abstract readonly powerUpNs: number;

  constructor(protected readonly surroundings: Surroundings) {
    this.log = surroundings.log;
  }

  /** Whether the glass is being driven. */
  abstract isOn(): boolean;
  /** What does not suit the glass now. */
  abstract concerns(): Concern[];
  abstract state(): Record<string, unknown>;
  protected abstract table(): InstructionTable<this>;
  protected resumeBus?(midRun: MidRun): void;
  protected abstract resetRegisters(): void;
  protected abstract writeData(byte: number, timeNs: number): void;

  finishRead(_isData: boolean, _byte: number, timeNs: number): void {
    this.log.violation("reserved", timeNs, "this controller cannot be read");
  }

  powerUp(timeNs: number): void {
    for (const memory of this.memories) memory.lose();
    this.stuckBusy = false;
    this.wait = { sinceNs: timeNs, lengthNs: this.powerUpNs, after: "power-up" };
    this.reset();
  }

  /** Takes up a run that is under way: the commands have been sent long ago, and the address is unknown. */
  resume(commands: readonly number[], addressing: readonly RegExp[], midRun: MidRun): void {
    for (const byte of commands) this.command(byte, NEVER);
    this.awaited = addressing;
    this.resumeBus?.(midRun);
  }

  reset(): void {
    this.awaited = [];
    this.pending = undefined;
    this.resetRegisters();
  }

  /** The reset pin has risen after a full pulse. */
  leaveReset(timeNs: number, recoveryNs: number): void {
    if (timeNs + recoveryNs > this.wait.sinceNs + this.wait.lengthNs)
      this.wait = { sinceNs: timeNs, lengthNs: recoveryNs, after: "reset" };
  }

  write(isData: boolean, byte: number, timeNs: number): void {
    if (this.accepts(timeNs)) this.take(isData, byte, timeNs);
  }

  corrupt(random: Random): void {
    this.memories[0].corrupt(random);
  }

  /** Stray pulses latch random bytes, though none that does lasting harm. */
  noise(random: Random, timeNs: number): void {
    for (let left = 1 + random(MOST_STRAY_BYTES); left > 0; left--) {
      const isData = random(4) === 0;
      let byte = random(256);
      while (!isData && !this.pending && this.table()[byte]?.reserved) byte = random(256);
      this.take(isData, byte, timeNs);
    }
  }

  protected isStarting(timeNs: number): boolean {
    return timeNs < this.wait.sinceNs + this.wait.lengthNs;
  }

  /** Reports why the chip cannot take a byte now, if it cannot. */
  protected accepts(timeNs: number): boolean {
    this.surroundings.sampleStaticPins(timeNs);
    if (this.inReset) {
      this.log.violation("reset", timeNs, "a byte arrives while the reset pin is low");
      return false;
    }
    if (!this.isStarting(timeNs)) return true;
    const { sinceNs, lengthNs, after } = this.wait;
    this.log.violation(
      "power-up",
      timeNs,
      `a byte arrives ${duration(timeNs - sinceNs)} after ${after}; the chip needs ${duration(lengthNs)}`,
    );
    return this.surroundings.recorded;
  }

  protected take(isData: boolean, byte: number, timeNs: number): void {
    this.log.latched(isData, timeNs);
    if (!isData) return this.command(byte, timeNs);
    this.announce("Write data", timeNs, byte);
    if (!this.awaited.length) this.writeData(byte, timeNs);
  }

  protected announce(name: string, timeNs: number, byte: number, argument?: number): void {
    this.log.instruction(this.label ? this.label + name : name, timeNs, byte, argument);
  }

  private command(byte: number, timeNs: number): void {
    const { pending } = this;
    const operation = pending ?? this.table()[byte];
    if (!operation) {
      this.announce("Unknown command", timeNs, byte);
      return this.log.warning("unknown-command", timeNs, `${hex(byte)} is not in the instruction table`);
    }
    if (!pending && operation.reserved)
      this.log.violation("reserved", timeNs, `${hex(byte)} (${operation.name}) must never be sent`);
    if (!pending && operation.twoBytes) {
      this.pending = operation;
      this.pendingByte = byte;
      return;
    }
    this.pending = undefined;
    if (pending) this.announce(operation.name, timeNs, this.pendingByte, byte);
    else this.announce(operation.name, timeNs, byte);
    if (this.awaited.length) this.awaited = this.awaited.filter((name) => !name.test(operation.name));
    if (operation.resynchronises) this.log.resynchronised(timeNs);
    operation.run?.(this, pending ? byte : operation.value, timeNs);
    this.surroundings.reviewDrive(timeNs);
  }
}

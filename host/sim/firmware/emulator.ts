import type { Runtime } from "../../../boards";
import { RUNTIME_TITLES } from "../../bundler/syntax";
import { readFailure } from "../../common/failures";
import { Blocks } from "../blocks";
import { Chip, FLASH_START } from "../board/chip";
import { NS_PER_MS, NS_PER_SECOND } from "../board/clock";
import type { Desk } from "../board/desk";
import { InputError } from "../../common/errors";
import { type Machine, type Observer, ProgramError, stillRunning } from "../machine";
import { replaceFlashRoutines } from "./flash-routines";
import type { Heap } from "./heaps";
import { type Firmware, FLASH_SIZE, readBootrom, readFlash } from "./image";
import { Sprinter } from "./sprinter";
import { Transcript } from "./transcript";
import { UsbConsole } from "./usb-console";

const BOOT_LIMIT_NS = 10 * NS_PER_SECOND;
/** Kaluma slows down as it compiles thousands of names, until its heap is full. */
const COMPILE_LIMIT_NS = 120 * NS_PER_SECOND;
/** The firmware counts as idle once its console has been quiet for this long. */
const QUIET_NS = 0.2 * NS_PER_MS;
/** Turns of the event loop that a console line may need to get from the USB buffer to the interpreter. */
const SETTLING_TURNS = 3;
const WATCHDOG_PAGE = 0x40058;
const TIMER_ARMED = 0x40054020;
/** Espruino keeps no peak of its heap, which is therefore read this often while code runs. */
const HEAP_PERIOD_NS = 5 * NS_PER_MS;
const LONGEST_SPRINT = 2 ** 20;

/** Real firmware on an emulated Pico. Subclasses know where a runtime keeps its program, and when it is idle. */
export abstract class Emulator implements Machine {
  /** Hears the console's raw bytes. */
  onConsole?: (bytes: Uint8Array) => void;
  readonly blocks: Blocks;
  /** Absent where the image lays it out in an unknown way. */
  heap?: Heap;
  /** How long the last reset took to reach the program. */
  bootNs = 0;
  protected chip!: Chip;
  protected usb!: UsbConsole;
  protected sprinter!: Sprinter;
  protected readonly transcript: Transcript;
  /** The flash, until there is a chip to hold it. */
  private readonly image: Uint8Array;
  private readonly bootrom: Uint32Array;
  private rebooting = false;
  protected halted = false;
  /** Makes `execute` return after the current instruction. */
  private interrupted = false;
  private spinsUntil?: number;
  private quietTurns = 0;
  private heapReadNs = 0;
  /** Changes with every byte on the console and every edge on a pin. */
  private activity = 0;

  constructor(
    protected readonly desk: Desk,
    protected readonly firmware: Firmware,
    private readonly observer: Observer,
    runtime: Runtime,
  ) {
    this.blocks = new Blocks(desk.clock);
    this.image = readFlash(firmware, RUNTIME_TITLES[runtime]);
    this.bootrom = readBootrom(firmware);
    this.transcript = new Transcript(
      observer,
      (line) => readFailure(runtime, line),
      () => this.interrupt(),
    );
  }

  abstract get pendingTimers(): number;
  abstract install(code: string, toRam: boolean): void;
  abstract softReset(): void;
  /** Runs a chip that is fresh from reset until the saved program starts. */
  protected abstract start(): void;
  /** Console lines that evaluate `code`. Each is answered with one reply, and the last with the result. */
  protected abstract commands(code: string): string[];

  protected get flash(): Uint8Array {
    return this.chip?.flash.subarray(0, FLASH_SIZE) ?? this.image;
  }

  boot(): void {
    const { clock, pads } = this.desk;
    const chip = new Chip(clock, pads);
    chip.flash.set(this.flash);
    chip.loadBootrom(this.bootrom);
    replaceFlashRoutines(chip, (code) => this.breakpoint(code));
    Object.assign(chip.peripherals[WATCHDOG_PAGE], { onWatchdogTrigger: () => (this.rebooting = this.interrupt()) });
    chip.core.PC = FLASH_START;
    this.chip = chip;
    this.sprinter = new Sprinter(chip);
    this.usb = new UsbConsole(chip, clock, (bytes) => {
      this.transcript.add(bytes);
      this.onConsole?.(bytes);
    });
    this.rebooting = this.halted = false;
    this.spinsUntil = this.heap = undefined;
    this.heapReadNs = 0;
    this.transcript.mute();
    this.start();
    this.transcript.unmute();
    this.bootNs = clock.nanos;
    clock.release();
    this.blocks.reset();
  }

  sendConsole(bytes: Uint8Array): void {
    this.usb.send(bytes);
  }

  runUntil(timeNs: number, linger: boolean): boolean {
    const idle = this.runThroughResets(timeNs, linger, () => false);
    this.transcript.flush();
    return idle;
  }

  evaluate(code: string, deadlineNs: number): unknown {
    let reply: string | undefined;
    for (const command of this.commands(code)) {
      const expected = this.transcript.expectReply();
      this.type(command);
      this.runThroughResets(deadlineNs, false, () => expected.text !== undefined);
      reply = expected.text;
      if (reply === undefined) throw this.halted ? new ProgramError("the firmware has halted") : stillRunning();
    }
    this.transcript.flush();
    const { value, error } = JSON.parse(reply ?? "{}") as { value?: unknown; error?: string };
    if (error !== undefined) throw new ProgramError(error);
    return value;
  }

  protected type(text: string): void {
    this.usb.send(new TextEncoder().encode(text));
  }

  /** The firmware's event loop starts a turn. */
  protected turned(): void {
    this.blocks.end();
    this.blocks.begin();
  }

  /** The firmware's event loop has made a turn, and has no work before the board's time `wakeNs`. */
  protected endOfTurn(wakeNs: number): void {
    const activity = this.usb.activeNs + this.chip.inputChanges;
    if (activity !== this.activity || wakeNs <= this.desk.clock.nanos) this.quietTurns = 0;
    this.activity = activity;
    if (++this.quietTurns <= SETTLING_TURNS) return;
    this.spinsUntil = wakeNs;
    this.interrupt();
  }

  /** Called when time has been skipped at the end of a turn. */
  protected skipped(): void {}

  protected breakpoint(code: number): void {
    this.halted = this.interrupt();
    this.blocks.end();
    const place = `breakpoint ${code} at 0x${this.chip.core.PC.toString(16)}`;
    this.observer.uncaught(
      new ProgramError(
        `the firmware has halted, as it does when it runs out of memory or crashes (${place})`,
        [],
        false,
      ),
    );
  }

  protected unsupported(cause: string): InputError {
    return new InputError(`${this.firmware.names?.image ?? "firmware image"}: ${cause}`);
  }

  /** A step of the start-up: runs until `reached` holds, or the firmware is idle with its console connected. */
  protected startUntil(reached: () => boolean, limitNs = BOOT_LIMIT_NS): void {
    const { clock } = this.desk;
    while (!reached() && !this.advance(clock.nanos + NS_PER_MS, !this.usb.connected, reached)) {
      if (clock.nanos > limitNs || (this.halted && !reached()) || this.rebooting)
        throw this.unsupported("it does not start on an emulated Pico");
    }
  }

  /** The same, while the firmware compiles a program. If it halts now, the program is to blame and not the image. */
  protected compileUntil(reached: () => boolean): void {
    this.startUntil(() => this.halted || reached(), this.usb.connected ? COMPILE_LIMIT_NS : BOOT_LIMIT_NS);
  }

  private interrupt(): true {
    return (this.interrupted = true);
  }

  private runThroughResets(timeNs: number, linger: boolean, reached: () => boolean): boolean {
    const { clock } = this.desk;
    for (;;) {
      const idle = this.advance(clock.boardTime(timeNs), linger, reached);
      if (this.halted && linger) clock.advanceTo(clock.boardTime(timeNs));
      if (!this.rebooting) return idle || this.halted;
      this.desk.holdReset();
      this.boot();
    }
  }

  /** Runs to the board's time `end`. Returns true if it stopped earlier because there is nothing left to do. */
  private advance(end: number, linger: boolean, reached: () => boolean): boolean {
    const {
      chip,
      usb,
      desk: { clock },
    } = this;
    while (clock.nanos < end && !this.rebooting && !this.halted && !reached()) {
      this.execute(end);
      const wake = this.spinsUntil;
      if (wake === undefined) {
        // Asleep inside a wait, until an interrupt.
        if (chip.core.waiting && !reached()) clock.advanceTo(Math.min(end, clock.next));
        continue;
      }
      this.spinsUntil = undefined;
      const quietNs = usb.activeNs + QUIET_NS;
      const quiet = clock.nanos >= quietNs;
      const finishing = wake === Infinity && !linger && !chip.readUint32(TIMER_ARMED);
      if (finishing && quiet && !usb.sending && !chip.busy) return true;
      this.skip(Math.min(wake, end, quiet ? Infinity : quietNs), finishing && chip.busy);
    }
    return false;
  }

  /** Skips the time in which the event loop would only spin. */
  private skip(until: number, untilBusesRest: boolean): void {
    const {
      chip,
      desk: { clock },
    } = this;
    const { inputChanges } = chip;
    this.blocks.end();
    while (
      clock.nanos < until &&
      !chip.core.interruptsUpdated &&
      chip.inputChanges === inputChanges &&
      (chip.busy || !untilBusesRest)
    ) {
      clock.advanceTo(Math.min(until, clock.next));
    }
    this.blocks.begin();
    this.heapReadNs = clock.nanos;
    this.skipped();
  }

  /** Runs instructions until the board's time `end`, a sleep or an interruption. */
  private execute(end: number): void {
    const {
      chip,
      chip: { core },
      sprinter,
      desk: { clock },
    } = this;
    this.interrupted = false;
    while (clock.nanos < end && !this.interrupted && !core.waiting) {
      const cycleNs = NS_PER_SECOND / chip.clkSys;
      const budget = Math.min(LONGEST_SPRINT, Math.ceil((Math.min(end, clock.next) - clock.nanos) / cycleNs));
      const cycles = core.interruptsUpdated ? 0 : sprinter.run(budget);
      clock.advanceTo(clock.nanos + cycles * cycleNs);
      if (cycles < budget) clock.advanceTo(clock.nanos + core.executeInstruction() * cycleNs);
      if (clock.nanos < this.heapReadNs + HEAP_PERIOD_NS) continue;
      this.heapReadNs = clock.nanos;
      this.heap?.read();
    }
  }
}

/** The simulator without files or the bundler. It needs no Node API. */
import { type BoardPin, type Runtime, runtimes } from "../../boards";
import type { Bundle } from "../bundler/link";
import { chooseMemory } from "../bundler/memory";
import { withProgramNames } from "../bundler/names";
import type { Block } from "./blocks";
import { NS_PER_MS } from "./board/clock";
import { Desk } from "./board/desk";
import type { Listener, Tap } from "./board/wire";
import { InputError } from "../common/errors";
import { checkFlashRoom, flashRoom } from "../common/flash";
import { FakeEspruino } from "./fakes/espruino";
import { Fake } from "./fakes/fake";
import type { CallListener } from "./fakes/js/realm";
import { FakeKaluma } from "./fakes/kaluma";
import type { Emulator } from "./firmware/emulator";
import { EspruinoFirmware } from "./firmware/espruino";
import type { HeapUse } from "./firmware/heaps";
import type { Firmware } from "./firmware/image";
import { KalumaFirmware } from "./firmware/kaluma";
import { type InputEvent, Inputs } from "./inputs";
import { Button, type ContactOptions, Encoder, type EncoderOptions } from "./kit/contacts";
import { type Machine, type Observer, ProgramError } from "./machine";
import { createPanel } from "./models";
import type { Fault, Finding, Instruction, Level, Panel } from "./panel";
import { type PanelChoice, PanelPlan } from "./panel-plan";
import { asciiArt } from "./render";
import type { Wiring } from "../common/wiring";

export const DEFAULT_RUN_MS = 10_000;
const ASKING_LIMIT_MS = 1000;
const EVALUATE_LIMIT_MS = 600_000;
/** Older output is dropped beyond this many characters. */
const OUTPUT_LIMIT = 2 ** 22;
/** A call that has changed no pin and printed nothing for so long is taken to hang. */
const HANG_NS = 1000 * NS_PER_MS;

export interface CoreOptions extends PanelChoice {
  readonly runtime: Runtime;
  /** The content of an input file. */
  readonly input?: unknown;
  /** The input's name in error messages. */
  readonly inputName?: string;
  /** Without it, the runtime's fake runs the program. */
  readonly firmware?: Firmware;
  /**
   * Whether Espruino runs a loaded program from RAM, as the Web IDE does by default, and not from flash. A reset then loses it.
   * The default is true for a program that calls `save()`: in flash, that call throws.
   */
  readonly ram?: boolean;
  readonly onOutput?: (text: string) => void;
  readonly onError?: (error: ProgramError) => void;
  readonly onInstruction?: (instruction: Instruction) => void;
  /** For estimate.ts. */
  readonly onHeapEstimate?: Observer["estimated"];
}

/** One script, with the catalogue modules that it requires. */
export interface Program extends Partial<Pick<Bundle, "locate" | "renamed" | "mainLoop">> {
  readonly code: string;
  readonly modules?: readonly string[];
}

/** What a program has cost on firmware, since the board's last reset. */
export interface Cost {
  readonly heap?: HeapUse;
  /** From the reset to the program's first statement. Kaluma compiles the program in this time. */
  readonly bootNs: number;
  /** The program's top level. */
  readonly startUp?: Block;
  /** The longest time after that in which the event loop did not turn. */
  readonly longestBlock?: Block;
}

/** The board's serial port. */
export interface SerialConsole {
  write(bytes: Uint8Array): void;
  listen(listener: ((bytes: Uint8Array) => void) | undefined): void;
}

export class SimulationCore {
  readonly runtime: Runtime;
  /** What the program has printed. */
  output = "";
  private failure?: ProgramError;
  private program?: Program;
  /** When a pin last changed, or the program last printed. */
  private activeNs = 0;
  private readonly plan: PanelPlan;
  private readonly desk: Desk;
  private readonly inputs: Inputs;
  private readonly machine: Machine;
  private readonly emulator?: Emulator;
  private connected: { wiring: Wiring; panel: Panel }[] = [];
  private booted = false;

  constructor(private readonly options: CoreOptions) {
    const { runtime, firmware } = options;
    if (!runtimes.includes(runtime))
      throw new InputError(`unknown runtime ${JSON.stringify(runtime)}: use ${runtimes.join(" or ")}`);
    this.runtime = runtime;
    this.plan = new PanelPlan(options);
    const { board } = this.plan;
    if (!board.ids[runtime]) throw new InputError(`${runtime} does not run on the ${board.title}`);
    if (firmware && (board.chip !== "rp2040" || board.radio))
      throw new InputError(`firmware runs only on an emulated Pico, not on the ${board.title}`);
    this.desk = new Desk(board);
    const observer: Observer = {
      print: (text) => this.print(text),
      uncaught: (error) => this.uncaught(error),
      traced: (error) => this.placed(error),
      estimated: options.onHeapEstimate,
    };
    const kaluma = runtime === "kaluma";
    this.emulator = firmware && new (kaluma ? KalumaFirmware : EspruinoFirmware)(this.desk, firmware, observer);
    this.machine = this.emulator ?? new (kaluma ? FakeKaluma : FakeEspruino)(this.desk, observer);
    this.inputs = new Inputs(this.desk, options.input === undefined ? [] : options.input, options.inputName ?? "input");
    for (const { wire } of this.desk.pads) wire.connect((_level, timeNs) => void (this.activeNs = timeNs));
    this.connectPanels([]);
  }

  /**
   * The program's first failure: an uncaught exception or rejection, a full heap, or a crash. Without one, a call that
   * seems to hang counts too, for as long as it has not returned. A program's own endless main loop does not.
   */
  get error(): ProgramError | undefined {
    const call = this.unfinishedCall;
    if (this.failure || !call || this.program?.mainLoop) return this.failure;
    if (!this.isStalled) return undefined;
    const since = `it began at ${Math.round(call.fromNs / NS_PER_MS)} ms`;
    return new ProgramError(`the board stopped answering, inside a call that never returned (${since})`, [], false);
  }

  set error(error: ProgramError | undefined) {
    this.failure = error;
  }

  /** Whether the program is in a call that has long changed no pin and printed nothing. */
  get isStalled(): boolean {
    const call = this.unfinishedCall;
    return call !== undefined && this.timeNs - Math.max(call.fromNs, this.activeNs) >= HANG_NS;
  }

  /** The call in which the last `run` or `wait` ended. On firmware, a short one may be the event loop's own turn. */
  get unfinishedCall(): Block | undefined {
    return this.machine.blocks.current;
  }

  /** A fake is no guide to these, and has none. */
  get cost(): Cost | undefined {
    if (!this.emulator) return undefined;
    const { startUp, later } = this.emulator.blocks.longest;
    return { heap: this.emulator.heap?.read(), bootNs: this.emulator.bootNs, startUp, longestBlock: later };
  }

  /** Time since the panel's power first came on, which is when the program first started. */
  get timeNs(): number {
    return this.desk.clock.timeNs;
  }

  get wirings(): Wiring[] {
    return this.connected.map(({ wiring }) => wiring);
  }

  get panels(): Panel[] {
    return this.connected.map(({ panel }) => panel);
  }

  get panel(): Panel {
    if (!this.connected.length)
      throw new InputError("there is no panel: name a module or a wiring, or require a module in the program");
    return this.connected[0].panel;
  }

  get violations(): Finding[] {
    return this.panels.flatMap((panel) => panel.report().violations);
  }

  get warnings(): Finding[] {
    return this.panels.flatMap((panel) => panel.report().warnings);
  }

  get pendingTimers(): number {
    return this.running().pendingTimers;
  }

  /** The console of real firmware. */
  get console(): SerialConsole {
    const { emulator } = this;
    if (!emulator) throw new InputError("only firmware has a console");
    this.running();
    return { write: (bytes) => emulator.sendConsole(bytes), listen: (listener) => (emulator.onConsole = listener) };
  }

  dump(): string {
    return this.panel.dump();
  }

  ascii(): string {
    const { glass } = this.panel.module;
    return asciiArt(this.panel.glass(), glass.kind === "graphic" ? glass.levels : undefined);
  }

  /** Saves a program to flash and resets the board. The program runs with the next `run` or `evaluate`. */
  loadProgram(program: Program): this {
    this.connectPanels(program.modules ?? [], program.code);
    this.install(program, chooseMemory(program.code, this.runtime, this.options.ram).toRam);
    this.error = undefined;
    return this.restart();
  }

  /** Runs until there is nothing left to do, or for `ms` at most. Returns whether there is nothing left. */
  run(ms = DEFAULT_RUN_MS): boolean {
    const endNs = this.deadline(ms);
    const machine = this.running();
    if (this.timeNs < this.inputs.endNs) machine.runUntil(Math.min(endNs, this.inputs.endNs), true);
    return this.timeNs >= this.inputs.endNs && machine.runUntil(endNs, false);
  }

  /** Runs for exactly `ms`, busy or not. */
  wait(ms: number): void {
    const endNs = this.deadline(ms);
    this.running().runUntil(endNs, true);
  }

  /** Runs code in the program's global scope as soon as the program is between two callbacks, and gives its value as JSON would. */
  evaluate<Value = unknown>(code: string, limitMs = EVALUATE_LIMIT_MS): Value {
    const endNs = this.deadline(limitMs);
    try {
      return this.running().evaluate(withProgramNames(code, this.program?.renamed ?? {}), endNs) as Value;
    } catch (error) {
      throw error instanceof ProgramError ? this.placed(error) : error;
    }
  }

  /** Why a display has fallen back to moving each pin by software, if one has. Firmware is asked, so time passes. */
  slowPath(): string | undefined {
    const machine = this.running();
    if (machine instanceof Fake) return machine.realm.global.__gifar?.slowPath;
    try {
      return this.evaluate("global.__gifar && global.__gifar.slowPath", ASKING_LIMIT_MS);
    } catch (error) {
      // A program that is stuck cannot be asked.
      if (error instanceof ProgramError) return undefined;
      throw error;
    }
  }

  /** The board resets and starts its saved program again. The panel stays powered. */
  restart(): this {
    if (this.booted) this.desk.holdReset();
    this.booted = false;
    this.running();
    return this;
  }

  /** The runtime starts the saved program again, or `program`, without a reset of the chip, as after a real upload. */
  softReset(program?: Program): this {
    const machine = this.running();
    if (program) this.install(program, false);
    machine.softReset();
    return this;
  }

  /** The board and the panel lose power. The flash keeps its content. */
  powerCycle(): this {
    this.desk.cutPower();
    this.booted = false;
    return this.restart();
  }

  inject(fault: Fault, seed = 0, panel = this.panel): void {
    panel.inject(fault, this.timeNs, seed);
  }

  pin(pin: BoardPin): Level {
    return this.desk.wire(pin).level;
  }

  /** Sets an input now, as an entry of an input file would. */
  setInput(pin: BoardPin, value: InputEvent["value"]): void {
    this.inputs.set(pin, value);
  }

  /** Calls back after so much simulated time, even in the middle of a call of the program. */
  after(ms: number, callback: () => void): void {
    this.desk.clock.at(this.deadline(ms), callback);
  }

  /** Puts a push button between a pin and ground. */
  button(pin: BoardPin, options?: ContactOptions): Button {
    return new Button(this, pin, options);
  }

  /** Puts a rotary encoder between two pins and ground. */
  encoder(pinA: BoardPin, pinB: BoardPin, options?: EncoderOptions): Encoder {
    return new Encoder(this, pinA, pinB, options);
  }

  /** Calls back with each new level of a board pin, and at once if it is driven. */
  onEdge(pin: BoardPin, listener: Listener): void {
    this.attach(pin, listener);
  }

  /** Connects a pin of another device. `listener` hears what the others put on the wire. */
  attach(pin: BoardPin, listener?: Listener): Tap {
    return this.desk.wire(pin).connect(listener);
  }

  /** Calls back with each new level of a panel's connected pins, its own drive included. */
  onPanelEdge(wiring: Wiring, listener: (symbol: string, level: Level, timeNs: number) => void): void {
    for (const [symbol, wire] of this.desk.panelWires(wiring))
      wire.connect((level, timeNs) => listener(symbol, level, timeNs));
  }

  /** Wires one more panel to the board, as if it had had power from the start. */
  addPanel(wiring: Wiring): Panel {
    const { module, bus, supplyVolts, address } = wiring;
    const panel = createPanel(module, { bus, supplyVolts, address, onInstruction: this.options.onInstruction });
    this.desk.connect(panel, wiring);
    this.connected.push({ wiring, panel });
    return panel;
  }

  /** Lets the next program call a function of the host by a global name. Only a fake can. */
  lend(name: string, fn: (...args: never[]) => unknown): void {
    this.fake.realm.exposed[name] = fn;
  }

  /** Calls back before each call that the program or its modules make. Only a fake can. */
  onCall(listener: CallListener): void {
    this.fake.realm.onCall = listener;
  }

  /** The files in a fake's flash, which the caller may change. */
  get stored(): readonly Map<string, unknown>[] {
    return this.fake.stored;
  }

  private get fake(): Fake {
    if (!(this.machine instanceof Fake)) throw new InputError("a program on firmware cannot call the host");
    return this.machine;
  }

  private install(program: Program, toRam: boolean): void {
    if (!toRam) checkFlashRoom(program.code, flashRoom(this.plan.board, this.runtime));
    this.program = program;
    this.machine.install(program.code, toRam);
  }

  private connectPanels(required: readonly string[], code?: string): void {
    if (this.connected.length) return;
    for (const wiring of this.plan.wirings(required, code)) this.addPanel(wiring);
  }

  private running(): Machine {
    if (!this.booted) this.machine.boot();
    this.booted = true;
    return this.machine;
  }

  private deadline(ms: number): number {
    if (typeof ms !== "number" || !(ms >= 0))
      throw new InputError(`a time must be a number of milliseconds from 0 up, not ${ms}`);
    return this.timeNs + Math.round(ms * NS_PER_MS);
  }

  private print(text: string): void {
    this.activeNs = this.timeNs;
    this.output += text;
    if (this.output.length > OUTPUT_LIMIT) this.output = this.output.slice(-OUTPUT_LIMIT / 2);
    this.options.onOutput?.(text);
  }

  private placed(error: ProgramError): ProgramError {
    return error.placeWith((line) => this.program?.locate?.(line));
  }

  private uncaught(error: ProgramError): void {
    this.placed(error);
    this.failure ??= error;
    this.options.onError?.(error);
  }
}

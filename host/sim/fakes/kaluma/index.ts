import type { Desk } from "../../board/desk";
import type { Observer } from "../../machine";
import { BUILT_IN } from "../../../bundler/rules/missing";
import type { HeapUse } from "../../firmware/heaps";
import { Fake, SURELY_FULL } from "../fake";
import { Census } from "../heap/census";
import { KALUMA_HEAP, MODULE_BYTES, pricesWithCode, VALUE_PRICES } from "../heap/kaluma";
import { CompiledCode } from "../heap/kaluma-code";
import type { Steps, Value } from "../js/code";
import type { Dialect } from "../js/realm";
import { runScript } from "../js/script";
import { number, SystemError } from "./arguments";
import { CHeap } from "./c-heap";
import { deviceModules, storageModule } from "./devices";
import { flashModule } from "./flash";
import { fsModule } from "./fs";
import { graphicsModule } from "./graphics";
import { i2cModule } from "./i2c";
import { pinGlobals, releasePins, timeGlobals } from "./io";
import { CustomFont } from "./lettering";
import { EventLoop } from "./loop";
import { rp2Module } from "./rp2";
import { type Rp2Native, rp2Native } from "./rp2-native";
import { sdcardModule } from "./sdcard";
import { SpiBuses, spiModule } from "./spi";
import { textGlobals } from "./text";

const VERSION = "1.2.1";
const RADIO_MODULE = "pico_cyw43";
const LED_PIN = 25;
const MODULES_LACKING = "uart at wifi stream net http url rtc path vfs_lfs vfs_fat wdt".split(" ");
const BOARD_FACTORIES = { gpio: "GPIO", led: "LED", button: "Button", pwm: "PWM", adc: "ADC", i2c: "I2C", spi: "SPI" };

const dialect: Dialect = {
  bindsPerTurn: true,
  readsTargetLate: false,
  superFromThis: false,
  undeclared: (name) => new ReferenceError(`${name} is not defined`),
  noProperty: (key, of) => new TypeError(`Cannot read property '${key}' of ${of}`),
  notCallable: (name) => new TypeError(`Expected a function, and ${name} is none.`),
  text: (value) => "" + value,
};

export class FakeKaluma extends Fake {
  private program = "";
  private programBytes = new Uint8Array(0);
  private readonly storage = new Map<string, string>();
  private readonly files = new Map<string, Uint8Array>();
  private loop = new EventLoop(this);
  private pio!: Rp2Native;
  private font!: CustomFont;
  private loaded = new Set<Value>();
  private code = new CompiledCode();
  private isStarting = false;

  constructor(desk: Desk, observer: Observer) {
    super("kaluma", desk, observer, dialect);
  }

  get pendingTimers(): number {
    return this.loop.timers.size;
  }

  get stored(): Map<string, unknown>[] {
    return [this.files, this.storage];
  }

  install(code: string): void {
    this.program = code;
    this.programBytes = new TextEncoder().encode(`${code}\0`);
  }

  protected start(): Steps {
    this.hardware.chip.onInput = (pin, high) => this.loop.edge(pin, high);
    this.pio = rp2Native(this);
    this.font = new CustomFont();
    return this.reload();
  }

  protected reload(): Steps {
    this.resetRuntime();
    return this.runProgram();
  }

  protected poll(): Steps | number {
    return this.loop.poll();
  }

  protected estimateHeap(): HeapUse {
    const { size, idle, garbage, loading } = KALUMA_HEAP;
    const { code } = this;
    this.realm.sources.forEach((source) => code.add(source));
    const priceCode = code.pricer();
    const codeBytes = code.literalBytes + (this.isStarting ? priceCode(this.program) : 0);
    const modules = [...this.loaded].reduce((sum, name) => sum + (MODULE_BYTES[name] ?? 0), 0);
    const used = idle + modules + codeBytes + this.count(pricesWithCode(code, priceCode), size * SURELY_FULL);
    return { size, used, peak: used + garbage + (this.loaded.has("flash") ? loading : 0) };
  }

  protected heapIsSurelyFull(): boolean {
    const limit = KALUMA_HEAP.size * SURELY_FULL;
    return this.count(VALUE_PRICES, limit) > limit;
  }

  private count(prices: typeof VALUE_PRICES, limit: number): number {
    return this.census(prices, limit).bytes;
  }

  private census(prices: typeof VALUE_PRICES, limit: number): Census {
    const { timers, watches, interrupts } = this.loop;
    const callbacks = [...timers.values(), ...watches.values(), ...interrupts.values()].map(({ callback }) => callback);
    const census = new Census(this.realm, prices);
    census.count(BUILT_IN.kaluma.globals, callbacks, limit);
    return census;
  }

  private stillInUse(buffers: ArrayBufferLike[]): ArrayBufferLike[] {
    const census = this.census(VALUE_PRICES, Infinity);
    return buffers.filter((buffer) => census.has(buffer));
  }

  /** After an exception at the top level, Kaluma drops the program's timers and lets go of all pins. */
  private *runProgram(): Steps<void> {
    this.isStarting = true;
    if (!(yield* this.guard(runScript(this.realm, this.runtime, this.program, "program")))) this.resetRuntime();
    this.isStarting = false;
  }

  private resetRuntime(): void {
    releasePins(this);
    this.font.freeGlyphs();
    this.code = new CompiledCode();
    this.loop = new EventLoop(this);
    const io = pinGlobals(this, this.loop);
    const buses = new SpiBuses(this);
    const cHeap = new CHeap(this.desk.board, (buffers) => this.stillInUse(buffers));
    const modules: Record<string, Value> = {
      ...deviceModules(this, io),
      spi: spiModule(buses),
      sdcard: sdcardModule(this, buses),
      i2c: i2cModule(this),
      rp2: rp2Module(this, this.pio),
      graphics: graphicsModule(this, this.font, cHeap),
      flash: flashModule(this, () => this.programBytes),
      fs: fsModule(this, this.files),
      storage: storageModule(this.storage),
    };
    const { board } = this.desk;
    const lacking = board.radio ? [...MODULES_LACKING, RADIO_MODULE] : MODULES_LACKING;
    const process = {
      arch: board.chip === "rp2350" ? "cortex-m33" : "cortex-m0-plus",
      platform: "rp2",
      version: VERSION,
      builtin_modules: [...Object.keys(modules), ...lacking],
      memoryUsage: () => {
        const { size, used, peak } = this.estimateHeap();
        return { heapTotal: size, heapUsed: Math.round(used), heapPeak: Math.round(peak) };
      },
      binding: (name: Value) => (name === "rp2" ? { ...this.pio } : this.lacking(`process.binding("${name}")`)()),
      ...this.lackingMembers("process", "getBuiltinModule stdin stdout"),
    };
    const loaded = (this.loaded = new Set());
    const require = (name: Value): Value => {
      if (!loaded.has(name) && !process.builtin_modules.includes(name))
        throw new Error(`Failed to load module: ${name}`);
      if (lacking.includes(name)) this.lacking(`the module ${name}`)();
      loaded.add(name);
      return modules[name];
    };
    const factories = Object.entries(BOARD_FACTORIES).map(([name, type]) => [
      name,
      (...args: Value[]) => new modules[name][type](...args),
    ]);
    const natives: Record<string, Value> = {
      ...io,
      ...timeGlobals(this, this.loop),
      ...textGlobals(this.observer, cHeap),
    };
    // A function that Kaluma defines in C has no length.
    for (const each of Object.values(natives)) if (typeof each === "function") delete each.length;
    this.realm.reset({
      ...this.standardGlobals(),
      ...natives,
      ...this.lackingMembers("", "pulseRead"),
      require,
      SystemError,
      storage: modules.storage,
      seed: (seed: Value) => this.setSeed(number(seed, "seed")),
      board: {
        ...Object.fromEntries(factories),
        uart: this.lacking("board.uart"),
        name: board.ids.kaluma,
        LED: LED_PIN,
        uid: "0".repeat(16),
      },
      process,
    });
  }
}

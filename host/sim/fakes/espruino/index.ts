import { NS_PER_SECOND, NS_PER_US } from "../../board/clock";
import type { Desk } from "../../board/desk";
import { decodeConsole } from "../../console-text";
import type { Observer } from "../../machine";
import { byteString, bytesOf } from "../bytes";
import { BUILT_IN } from "../../../bundler/rules/missing";
import type { HeapUse } from "../../firmware/heaps";
import { Fake, SURELY_FULL } from "../fake";
import { Census } from "../heap/census";
import { ESPRUINO_HEAP, espruinoPrices } from "../heap/espruino";
import type { Steps, Value } from "../js/code";
import { deepCopy } from "../js/copy";
import type { Realm } from "../js/realm";
import { runScript } from "../js/script";
import { busGlobals, Units } from "./buses";
import { graphicsClass } from "./graphics";
import { adaptLanguage, createDialect, emitNow } from "./language";
import { EventLoop, HIDDEN } from "./loop";
import { type Locked, Memory } from "./memory";
import { BUILT_IN_MODULES, moduleGlobals } from "./modules";
import { FlashStrings } from "./flash-strings";
import { NativeBus } from "./native";
import { pinGlobals, Pins } from "./pins";
import { EXPORTS_ADDRESS, utilityGlobals } from "./utilities";
import { isBuffer, isPlain, jsonValue, PinValue, text } from "./values";

const VERSION = "2v29";
const BOOT_FILES = [".boot0", ".boot1", ".boot2", ".boot3"];
export const PROGRAM_FILE = ".bootcde";
const GLOBALS_LACKING = `Serial Serial1 Serial2 USB LoopbackA LoopbackB OneWire StorageFile Uint24Array Waveform
  dump edit getSerial setBusyIndicator setSleepIndicator trace`;

/** What `save()` keeps. */
interface Snapshot {
  readonly heap: Pick<Realm, "global" | "top" | "patches"> & { readonly locked: Locked[] };
  readonly pins: readonly { pad: number; mode: string; manual: boolean; high: boolean }[];
  readonly timeNs: number;
}

export class FakeEspruino extends Fake {
  private readonly files = new Map<string, string>();
  private readonly memory = new Memory(() => this.desk.board.chip === "stm32f401");
  private readonly flashStrings = new FlashStrings(this.memory, () => this.files.get(PROGRAM_FILE));
  private readonly pins = new Pins(this);
  private readonly units = new Units(this, this.pins);
  private readonly loop = new EventLoop(this, this.pins);
  private native!: NativeBus;
  private saved?: Snapshot;
  /** A program for RAM, which runs once. */
  private uploaded?: string;
  /** `save()`, `load()` and `reset()` act once the running code has returned. */
  private requests: (() => Steps)[] = [];
  private timeOffset = 0;

  constructor(desk: Desk, observer: Observer) {
    super(
      "espruino",
      desk,
      observer,
      createDialect(
        (): Realm => this.realm,
        (work) => this.realm.jobs.push(() => this.guard(work())),
      ),
    );
    adaptLanguage(this.realm);
  }

  get pendingTimers(): number {
    return Object.keys(this.loop.schedule.timers).length;
  }

  get stored(): Map<string, unknown>[] {
    return [this.files];
  }

  install(code: string, toRam: boolean): void {
    this.files.clear();
    this.saved = undefined;
    this.uploaded = toRam ? this.sourceText(code) : undefined;
    if (!toRam) this.files.set(PROGRAM_FILE, this.sourceText(code));
  }

  protected start(): Steps {
    const { uploaded } = this;
    this.uploaded = undefined;
    this.requests = [];
    this.timeOffset = 0;
    this.native = new NativeBus(this, this.memory);
    this.units.forget();
    this.clear();
    this.hardware.chip.onInput = (pad, high) => this.loop.edge(pad, high);
    return uploaded === undefined ? this.load() : this.guard(runScript(this.realm, this.runtime, uploaded, "program"));
  }

  protected reload(): Steps {
    return this.restart(true);
  }

  protected poll(): Steps | number {
    return this.requests.shift()?.() ?? this.loop.poll();
  }

  protected estimateHeap(): HeapUse {
    const { size, idle } = ESPRUINO_HEAP;
    const census = new Census(this.realm, espruinoPrices(this.files.get(PROGRAM_FILE)));
    const used = idle + census.count(BUILT_IN.espruino.globals, [], size * SURELY_FULL);
    return { size, used, peak: used };
  }

  protected heapIsSurelyFull(): boolean {
    const { size, used } = this.estimateHeap();
    return used > size * SURELY_FULL;
  }

  protected override sourceText(code: string): string {
    return byteString(new TextEncoder().encode(code));
  }

  protected override toJson(value: Value): string {
    return JSON.stringify(value, jsonValue);
  }

  protected override describe(error: Value): string {
    return decodeConsole(bytesOf(text(error)));
  }

  private copy(heap: Snapshot["heap"]): Snapshot["heap"] {
    return deepCopy(this.realm, heap, (value) => value instanceof PinValue);
  }

  private emit(event: string): Steps<boolean> {
    return this.guard(emitNow(this.realm, this.realm.global.E, event, []));
  }

  private *save(): Steps<void> {
    const { pins } = this;
    yield* this.emit("kill");
    const inUse = pins.values
      .map(({ pad }) => ({ pad, ...pins.state(pad), high: pins.level(pad) }))
      .filter(({ mode }) => !/^(input$|af_)/.test(mode));
    const { global, top, patches } = this.realm;
    this.saved = {
      heap: this.copy({ global, top, patches, locked: this.memory.locked }),
      pins: inUse,
      timeNs: this.desk.clock.nanos,
    };
    this.releaseHardware();
    yield* this.initialise();
  }

  private *load(): Steps<void> {
    if (this.saved) {
      const { locked, ...heap } = this.copy(this.saved.heap);
      Object.assign(this.realm, heap);
      this.memory.restore(locked);
      this.loop.shift(this.desk.clock.nanos - this.saved.timeNs);
    }
    yield* this.initialise();
  }

  /** The code in flash runs first, then the saved hardware set-up, then the handlers. */
  private *initialise(): Steps<void> {
    const { realm, pins } = this;
    for (const name of [...BOOT_FILES, PROGRAM_FILE].filter((each) => this.files.has(each))) {
      yield* this.guard(
        runScript(realm, this.runtime, this.files.get(name) ?? "", name === PROGRAM_FILE ? "program" : "eval"),
      );
    }
    for (const [name, device] of this.saved ? Object.entries(realm.global) : []) {
      if (/^(SPI|I2C)\d$/.test(name) && device?._options)
        yield* this.guard(realm.call(device.setup, device, [device._options]));
    }
    for (const { pad, mode, manual, high } of this.saved?.pins ?? []) {
      if (mode === "output" && !manual) pins.write(pad, high);
      else pins.setMode(pad, mode, manual);
    }
    yield* this.emit("init");
    if (typeof realm.global.onInit === "function") yield* this.guard(realm.call(realm.global.onInit, undefined, []));
  }

  private releaseHardware(): void {
    this.pins.forget();
    this.units.closeAll();
  }

  private *restart(loads: boolean): Steps<void> {
    yield* this.emit("kill");
    this.clear();
    if (loads) yield* this.load();
  }

  private clear(): void {
    const { clock, board } = this.desk;
    const seconds = (): number => Math.floor(clock.nanos / NS_PER_US) / (NS_PER_SECOND / NS_PER_US);
    const show = (value: Value): string =>
      !(value instanceof Error) && (isPlain(value) || Array.isArray(value) || isBuffer(value))
        ? this.toJson(value)
        : text(value);
    const print = (...values: Value[]): void =>
      this.observer.print(`${decodeConsole(bytesOf(values.map(show).join(" ")))}\n`);
    const utilities = utilityGlobals(this, this.memory, this.flashStrings, () => this.native);
    Object.assign(utilities.E, {
      setBootCode: (code: Value) =>
        void (code ? this.files.set(PROGRAM_FILE, String(code)) : this.files.delete(PROGRAM_FILE)),
      reboot: this.reboot.bind(this),
    });
    this.releaseHardware();
    this.memory.restore([]);
    this.realm.reset({
      ...this.standardGlobals(),
      ...this.lackingMembers("", GLOBALS_LACKING),
      ...utilities,
      ...pinGlobals(this, this.pins),
      ...busGlobals(this, this.pins, this.units),
      ...moduleGlobals(this, this.files),
      ...this.loop.globals(),
      [HIDDEN]: { timers: [], watches: [], modules: {} },
      Graphics: graphicsClass(this),
      InternalError: class InternalError extends Error {},
      print,
      console: { log: print, debug: print, info: print, warn: print, error: print },
      // The fake has no console to echo.
      echo: () => undefined,
      getTime: () => seconds() + this.timeOffset,
      setTime: (time: Value) => void (this.timeOffset = Number(time) - seconds()),
      save: () => {
        if (this.files.has(PROGRAM_FILE))
          throw new Error(`Cannot save: ${PROGRAM_FILE} file already exists. Please remove it first.`);
        this.requests.push(() => this.save());
      },
      load: () => void this.requests.push(() => this.restart(true)),
      reset: () => void this.requests.push(() => this.restart(false)),
      process: {
        version: VERSION,
        env: {
          VERSION,
          BOARD: board.ids.espruino,
          CONSOLE: "USB",
          MODULES: BUILT_IN_MODULES.join(),
          EXPTR: EXPORTS_ADDRESS,
        },
        ...this.lackingMembers("process", "memory"),
      },
    });
  }
}

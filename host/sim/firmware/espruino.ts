import { parse } from "acorn";
import { FLASH_START } from "../board/chip";
import { NS_PER_MS, NS_PER_US } from "../board/clock";
import type { Desk } from "../board/desk";
import { InputError } from "../../common/errors";
import type { Observer } from "../machine";
import { Emulator } from "./emulator";
import {
  type IdleSites,
  IdleTracer,
  patchIdleLoop,
  SLEEP_BREAKPOINT,
  TURN_BREAKPOINT,
  callTurn,
} from "./espruino-loop";
import { findEspruinoHeap } from "./heaps";
import { ERASED, type Firmware, FLASH_SIZE } from "./image";
import { quote, REPLY } from "./transcript";

const STORAGE = { offset: 0x1c0000, size: 0x40000 } as const;
/** A file in Storage starts with its size and its name. */
const HEADER = { name: 4, size: 32 } as const;
const BOOT_FILE = ".bootcde";
/** Code to evaluate waits here, past the end of a Pico's flash. Typing it would take far longer. */
const MAILBOX = { offset: FLASH_SIZE, size: 2 ** 23 } as const;
/** Short statements go together, which keeps the command that evaluates them short. */
const PIECE_CHARACTERS = 1024;
const NO_ECHO = "\x10";
/** The high word of the time to sleep, when there is no timer. */
const NO_TIMER = 0x7fffffff;
/** More than a turn of the idle loop takes, so that a skip ends before the timer is due. */
const TURN_NS = 200 * NS_PER_US;
const COUNT_TIMERS_NS = 10_000 * NS_PER_MS;
const SPIN_NS = 5 * NS_PER_MS;
const idleSites = new WeakMap<Uint8Array, IdleSites>();
const ERASE_PROMPT = quote("\r\x1b[J");
const START = quote(REPLY.start);

/** Cuts a script between its statements. Each piece starts with empty lines, so that errors give the script's own. */
function pieces(code: string): string[] {
  const starts = [0];
  try {
    for (const { start } of parse(code, { ecmaVersion: "latest" }).body)
      if (start - starts.at(-1)! >= PIECE_CHARACTERS) starts.push(start);
  } catch (error) {
    // The firmware has its own words for this.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return starts.map((start, at) => code.slice(0, start).replace(/[^\n]/g, "") + code.slice(start, starts[at + 1]));
}

export class EspruinoFirmware extends Emulator {
  /** A program for RAM, which runs once. */
  private uploaded?: string;
  private posted = 0;
  private sites!: IdleSites;

  constructor(desk: Desk, firmware: Firmware, observer: Observer) {
    super(desk, firmware, observer, "espruino");
  }

  get pendingTimers(): number {
    return this.evaluate(
      'Object.keys(global["\\xff"].timers || []).length',
      this.desk.clock.timeNs + COUNT_TIMERS_NS,
    ) as number;
  }

  install(code: string, toRam: boolean): void {
    this.storage.fill(ERASED);
    this.uploaded = toRam ? code : undefined;
    if (toRam) return;
    const bytes = new TextEncoder().encode(code || ";");
    const storage = this.storage.fill(0, 0, HEADER.size);
    new DataView(storage.buffer, storage.byteOffset).setUint32(0, bytes.length, true);
    storage.set(new TextEncoder().encode(BOOT_FILE), HEADER.name);
    storage.set(bytes, HEADER.size);
  }

  softReset(): void {
    this.type(`${NO_ECHO}load()\n`);
  }

  private get storage(): Uint8Array {
    return this.flash.subarray(STORAGE.offset, STORAGE.offset + STORAGE.size);
  }

  /** Espruino would run the saved program before it starts USB, unheard. So it boots empty, and then loads. */
  protected start(): void {
    const saved = this.storage.slice();
    this.storage.fill(ERASED);
    const sites = idleSites.get(this.firmware.image) ?? this.findIdleLoop();
    idleSites.set(this.firmware.image, sites);
    patchIdleLoop(this.chip, (this.sites = sites));
    this.startUntil(() => false);
    this.heap = findEspruinoHeap(this.chip);
    this.storage.set(saved);
    const { uploaded } = this;
    this.uploaded = undefined;
    if (uploaded === undefined && saved.subarray(0, HEADER.name).every((byte) => byte === ERASED)) return;
    const started = this.transcript.expectReply();
    this.type(`${NO_ECHO}print(${START});${uploaded === undefined ? "load()" : this.postInPieces(uploaded)}\n`);
    this.startUntil(() => started.text !== undefined);
  }

  private findIdleLoop(): IdleSites {
    const {
      chip,
      usb,
      desk: { clock },
    } = this;
    const tracer = new IdleTracer(chip);
    this.sprinter.enabled = false;
    this.startUntil(() => {
      if (chip.core.waiting) tracer.sleeping();
      return usb.connected && clock.nanos > usb.activeNs + SPIN_NS;
    });
    this.sprinter.enabled = true;
    const sites = tracer.finish();
    if (!sites) throw this.unsupported("its idle loop is not that of Espruino 2v29");
    return sites;
  }

  protected override breakpoint(code: number): void {
    if (code === TURN_BREAKPOINT) {
      callTurn(this.chip, this.sites);
      return this.turned();
    }
    if (code !== SLEEP_BREAKPOINT) return super.breakpoint(code);
    const [low, high] = this.chip.core.registers;
    this.endOfTurn(high === NO_TIMER ? Infinity : this.desk.clock.nanos + (high * 2 ** 32 + low) * NS_PER_US - TURN_NS);
  }

  /** Gives the expression that evaluates the code. Appending copies it to RAM, where its functions outlive the mailbox. */
  private post(code: string): string {
    const bytes = new TextEncoder().encode(code);
    if (bytes.length > STORAGE.size) throw new InputError("the code is larger than Espruino's memory");
    // Earlier code may still be waiting, if its evaluation ran out of time.
    const offset = MAILBOX.offset + this.posted;
    this.posted = (this.posted + bytes.length) % MAILBOX.size;
    this.chip.flash.set(bytes, offset);
    return `eval(" "+E.memoryArea(${FLASH_START + offset},${bytes.length}))`;
  }

  /** A console runs each statement as it arrives, so the heap never holds the whole text beside its functions. */
  private postInPieces(code: string): string {
    return pieces(code)
      .map((piece) => this.post(piece))
      .join(";");
  }

  protected commands(code: string): string[] {
    const reply = (field: string): string => `print(${START}+JSON.stringify({${field}}))`;
    return [
      `${NO_ECHO}USB.write(${ERASE_PROMPT});try{${reply(`value:${this.post(code)}`)}}catch($e){${reply('error:""+$e')}}\n`,
    ];
  }
}

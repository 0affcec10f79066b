import { NS_PER_MS } from "../board/clock";
import type { Desk } from "../board/desk";
import { checkFlashRoom, OVERHEAD_BYTES } from "../../common/flash";
import type { Observer } from "../machine";
import { Emulator } from "./emulator";
import { findKalumaHeap } from "./heaps";
import { ERASED, type Firmware } from "./image";
import { KalumaLoop } from "./kaluma-loop";
import { quote, REPLY } from "./transcript";

const PROGRAM = { offset: 0x100000, size: 0x80000 } as const;
/** In front of an installed program: it waits for the console, and then marks the moment when the parsed program starts. */
const START_MARKER = `delay(30);print(${quote(`${REPLY.start}\n`)});delayMicroseconds(100);`;
/** For a script that has not been bundled, and has taken one of those names. */
const SPARE_MARKER = `(t=>{while(millis()<t);console.log(${quote(REPLY.start)});t=micros()+100;while(micros()<t);})(millis()+30);`;
const TAKES_A_NAME = /\b(function|class|let|const)\s+(delay|print|delayMicroseconds)\b/;
/** The console takes lines of 1024 characters, and an escape takes six. */
const LINE_CHARACTERS = 600;
const CHUNK = new RegExp(`(?:\\\\u....|\\\\.|[^\\\\]){1,${LINE_CHARACTERS / 6}}`, "g");
const LOAD = ".load";
const ECHO_OFF = ".echo off";

/** Prints in pieces, since `print` copies its argument to the small C stack. */
const EVALUATE =
  `(function(c,r,i){try{r=JSON.stringify({value:(0,eval)(c)},(k,v)=>ArrayBuffer.isView(v)?Array.from(v):v)}` +
  `catch(e){r=JSON.stringify({error:""+e})}r=${quote(REPLY.start)}+r.replace(/[\\ud800-\\udfff]/g,u=>"\\\\u"+u.charCodeAt(0).toString(16));` +
  `for(i=0;i<r.length;i+=256)print(r.substr(i,256));print(${quote(REPLY.end)})})`;

export class KalumaFirmware extends Emulator {
  private loop?: KalumaLoop;
  private echoing = true;

  constructor(desk: Desk, firmware: Firmware, observer: Observer) {
    super(desk, firmware, observer, "kaluma");
  }

  get pendingTimers(): number {
    return this.loop?.timerCount ?? 0;
  }

  install(code: string): void {
    const marker = TAKES_A_NAME.test(code) ? SPARE_MARKER : START_MARKER;
    checkFlashRoom(code, PROGRAM.size - marker.length - OVERHEAD_BYTES.kaluma);
    const bytes = new TextEncoder().encode(`${marker}${code}\0`);
    this.flash.fill(ERASED, PROGRAM.offset, PROGRAM.offset + PROGRAM.size).set(bytes, PROGRAM.offset);
  }

  softReset(): void {
    if (this.hasMarker) this.transcript.expectReply();
    this.transcript.dropEcho(LOAD);
    this.type(`${LOAD}\r`);
  }

  private get hasMarker(): boolean {
    const first = (length: number): Uint8Array => this.flash.subarray(PROGRAM.offset, PROGRAM.offset + length);
    return [START_MARKER, SPARE_MARKER].some((marker) => new TextDecoder().decode(first(marker.length)) === marker);
  }

  protected start(): void {
    this.loop = undefined;
    this.echoing = true;
    const marker = this.hasMarker;
    const started = marker ? this.transcript.expectReply() : {};
    const isEmpty = this.flash[PROGRAM.offset] === ERASED;
    const runUntil = (reached: () => boolean): void =>
      isEmpty ? this.startUntil(reached) : this.compileUntil(reached);
    runUntil(() => this.usb.connected);
    if (this.halted) return;
    this.watchLoop();
    if (marker || isEmpty) runUntil(() => started.text !== undefined);
    this.heap = findKalumaHeap(this.chip);
    // Timers count from the time in the loop, which is still that of the boot.
    this.skipped();
    if (marker && started.text === undefined) this.transcript.mute();
  }

  private watchLoop(): void {
    const { chip } = this;
    const loop = (this.loop = KalumaLoop.find(chip));
    if (!loop) throw this.unsupported("its event loop is not that of Kaluma 1.2");
    const watched = (this.sprinter.watched = loop.timeAddress);
    const write = chip.writeUint32.bind(chip);
    chip.writeUint32 = (address, value) => {
      write(address, value);
      if (address !== watched) return;
      this.turned();
      this.endOfTurn(loop.nextWorkMs * NS_PER_MS);
    };
  }

  /** The loop stored the time just before the skip. */
  protected override skipped(): void {
    this.loop?.setTime(Math.floor(this.desk.clock.nanos / NS_PER_MS));
  }

  protected commands(code: string): string[] {
    const literal = quote(code);
    if (literal.length <= LINE_CHARACTERS) return [`${EVALUATE}(${literal})\r`];
    const lines = [""];
    for (const chunk of literal.slice(1, -1).match(CHUNK) ?? []) {
      if (lines[lines.length - 1].length + chunk.length > LINE_CHARACTERS) lines.push("");
      lines[lines.length - 1] += chunk;
    }
    return [
      ...lines.map(
        (line, index) => `global.$lcm${index ? "+" : ""}="${line}";print(${quote(REPLY.start + REPLY.end)})\r`,
      ),
      `${EVALUATE}([$lcm,delete global.$lcm][0])\r`,
    ];
  }

  override evaluate(code: string, deadlineNs: number): unknown {
    if (this.echoing) {
      this.transcript.dropEcho(ECHO_OFF);
      this.type(`${ECHO_OFF}\r`);
    }
    this.echoing = false;
    return super.evaluate(code, deadlineNs);
  }
}

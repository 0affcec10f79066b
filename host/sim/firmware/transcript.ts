/* eslint-disable no-control-regex -- a terminal's control codes are the subject here */
import { OUT_OF_MEMORY, PARSER_FULL } from "../../common/failures";
import { decodeConsole } from "../console-text";
import { type Observer, ProgramError } from "../machine";

/** Around what the firmware prints for the simulator and not for the user. The rest of its line is dropped. */
export const REPLY = { start: "\x02", end: "\x03" } as const;

/** Kaluma's prompt with its query of the terminal's size, and Espruino's prompt with the codes that erase it. */
const PROMPTS = /\r\x1b7> |>?\r\x1b\[J/g;
const ESCAPES = /\x1b(?:\[[0-9;]*[A-Za-z]|[78])|[\r\x11\x13]/g;
const CARET = /^ *\^$/;
const FRAME = /^\s+at .*?:(\d+)/;

function decode(binary: string): string {
  return decodeConsole(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}

/** Sorts what a firmware's console prints into the program's output, its errors and replies to the simulator. */
export class Transcript {
  private line = "";
  private reply?: string;
  private readonly awaited: { text?: string }[] = [];
  private echo?: string;
  private muted = false;
  /** The error that is being printed, with its stack. */
  private failure?: { error: ProgramError; frames: number[] };
  private afterFrame = false;
  private wasFull = false;
  /** The line after a stack frame. If a caret follows, it is Espruino quoting the source. */
  private excerpt?: string;

  constructor(
    private readonly observer: Observer,
    private readonly readError: (line: string) => string | undefined,
    private readonly replied: () => void,
  ) {}

  /** Drops the output, but not the errors, until `unmute`. */
  mute(): void {
    this.muted = true;
    this.line = "";
    this.reply = undefined;
    this.awaited.length = 0;
  }

  unmute(): void {
    if (this.muted) this.line = "";
    this.muted = false;
  }

  /** The returned object gets its text when the reply comes. */
  expectReply(): { readonly text?: string } {
    const reply = {};
    this.awaited.push(reply);
    return reply;
  }

  dropEcho(command: string): void {
    this.echo = command;
  }

  add(bytes: Uint8Array): void {
    for (const byte of bytes) {
      const character = String.fromCharCode(byte);
      if (this.reply !== undefined) this.addToReply(character);
      else if (character === REPLY.start && this.awaited.length) this.reply = "";
      else if (character === "\n") this.endLine();
      else this.line += character;
    }
  }

  /** Passes on a line that has no end yet. */
  flush(): void {
    this.releaseExcerpt();
    const text = this.clean();
    if (!text || /\x1b|^>|^Unc|^OUT O|^New int/.test(text) || this.line.includes("\x1b[31m")) return;
    this.observer.print(text);
    this.line = "";
  }

  private addToReply(character: string): void {
    if (character !== "\n") {
      this.reply += character;
      return;
    }
    Object.assign(this.awaited.shift() ?? {}, { text: decode(this.reply?.split(REPLY.end)[0] ?? "") });
    this.reply = undefined;
    this.unmute();
    this.replied();
  }

  private clean(): string {
    return decode(this.line.replace(PROMPTS, "").replace(ESCAPES, ""));
  }

  private endLine(): void {
    const text = this.clean();
    const message = this.readError(this.line);
    const frame = this.failure && FRAME.exec(text);
    this.line = "";
    if (this.excerpt !== undefined && CARET.test(text)) {
      this.excerpt = undefined;
      return;
    }
    this.releaseExcerpt();
    if (frame) this.addFrame(Number(frame[1]));
    else if (message === OUT_OF_MEMORY && !text.includes("Uncaught")) this.heapIsFull(text);
    else if (message !== undefined) this.addFailure(decode(message.replace(ESCAPES, "")));
    else if (text === this.echo) this.echo = undefined;
    else if (this.afterFrame) this.excerpt = text;
    else if (!this.muted) this.observer.print(`${text}\n`);
    this.afterFrame = Boolean(frame) || message === OUT_OF_MEMORY;
  }

  private addFailure(message: string): void {
    const frames: number[] = [];
    // While the output is muted, the program has not begun, and so cannot have thrown.
    const isTooLarge = this.muted && message === PARSER_FULL.printed;
    const error = isTooLarge ? new ProgramError(PARSER_FULL.meaning, [], false) : new ProgramError(message, frames);
    this.failure = { error, frames };
    this.observer.uncaught(this.failure.error);
  }

  private addFrame(line: number): void {
    if (!this.failure) return;
    this.failure.frames.push(line);
    this.observer.traced?.(this.failure.error);
  }

  /** Espruino says so at once, and again when it is idle. The place that it names is of no use. */
  private heapIsFull(text: string): void {
    const isRepeat = this.wasFull && text.includes("New interpreter error");
    this.wasFull = !isRepeat;
    if (!isRepeat) this.observer.uncaught(new ProgramError(OUT_OF_MEMORY, [], false));
  }

  private releaseExcerpt(): void {
    if (this.excerpt !== undefined && !this.muted) this.observer.print(`${this.excerpt}\n`);
    this.excerpt = undefined;
  }
}

/** A JavaScript string literal in printable ASCII, with one escape for each UTF-16 unit. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

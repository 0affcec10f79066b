/** Reads a value change dump piece by piece, in constant memory. */
import { InputError } from "../../common/errors";
import { quote, type CaptureListener } from "../capture/source";
import { VcdHeader } from "./header";

const MAX_WORD = 1 << 16;
const MAX_DECLARATION_WORDS = 64;
const KEPT_DECLARATIONS = ["$timescale", "$var", "$scope"];
const VALUE_BLOCKS = ["$dumpvars", "$dumpall", "$dumpon"];
const NOT_A_CAPTURE = "this is not a VCD file, a sigrok session or a CSV file with a column of times";
const LEVELS = "01xXzZuUwWhHlL-";
const VECTOR = new RegExp(`^[${LEVELS}]+$`);
const [SPACE, LINE_FEED, RETURN] = [32, 10, 13];

export class VcdReader {
  private readonly header = new VcdHeader();
  private inBody = false;
  private line = 1;
  private lastSpace = SPACE;
  /** The start of a word that the next piece continues. */
  private partial = "";
  /** The keyword whose `$end` is awaited. */
  private section = "";
  private words: string[] = [];
  private inValueBlock = false;
  /** A vector's bits, or "" for another kind of value, while its identifier is awaited. */
  private awaiting?: string;
  private sawKeyword = false;
  private meta = { line: 0, text: "" };
  private ticks = -Infinity;
  private originTicks = 0;
  private tickFs = 0;
  private values = 0;

  constructor(private readonly listener: CaptureListener) {}

  push(piece: string): void {
    const text = this.partial + piece;
    let start = 0;
    for (let at = this.partial.length; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > SPACE || code === 0) continue;
      const wordEnds = at > start;
      if (wordEnds) this.word(text.slice(start, at));
      if (code === RETURN || (code === LINE_FEED && (wordEnds || this.lastSpace !== RETURN))) this.line++;
      this.lastSpace = code;
      start = at + 1;
    }
    this.partial = text.slice(start);
    if (this.partial.length > MAX_WORD)
      this.fail(this.sawKeyword ? `a word is longer than the limit of ${MAX_WORD} characters` : NOT_A_CAPTURE);
  }

  end(): void {
    try {
      if (this.partial) this.word(this.partial);
    } catch (error) {
      throw error instanceof InputError && this.sawKeyword
        ? new InputError(`the file is cut short: ${error.message}`)
        : error;
    }
    if (!this.sawKeyword) throw new InputError("the file is empty");
    if (!this.inBody) throw new InputError("the file is cut short: it ends before $enddefinitions");
    if (this.section || this.inValueBlock || this.awaiting !== undefined)
      throw new InputError(`the file is cut short at line ${this.line}`);
    if (!this.values) throw new InputError("the capture has no samples");
  }

  private fail(cause: string): never {
    throw new InputError(`line ${this.line}: ${cause}`);
  }

  private word(word: string): void {
    if (this.section) return this.continueSection(word);
    if (this.awaiting !== undefined) {
      const bits = this.awaiting;
      this.awaiting = undefined;
      return this.value(word, bits);
    }
    const first = word[0];
    if (first === "$") return this.keyword(word.toLowerCase());
    if (!this.inBody) return this.strayWord(word);
    if (first === "#") return this.time(word);
    if (LEVELS.includes(first)) {
      if (word.length > 1) this.value(word.slice(1), first);
      else this.awaiting = first;
    } else if ((first === "b" || first === "B") && VECTOR.test(word.slice(1))) {
      this.awaiting = word.slice(1);
    } else if ("rRsS".includes(first)) {
      this.awaiting = "";
    } else {
      this.fail(`${quote(word)} is neither a time nor a value`);
    }
  }

  /** sigrok-cli may put lines such as "META samplerate: 1000000" in front. */
  private strayWord(word: string): void {
    if (word === "META") this.meta = { line: this.line, text: "" };
    if (this.meta.line === this.line && this.meta.text.length < MAX_WORD)
      return this.header.noteRate((this.meta.text += ` ${word}`));
    if (this.sawKeyword) this.fail(`${quote(word)} comes before $enddefinitions`);
    throw new InputError(`${NOT_A_CAPTURE}: it starts with ${quote(word)}`);
  }

  private keyword(keyword: string): void {
    this.sawKeyword = true;
    if (keyword === "$end") this.inValueBlock = false;
    else if (this.inBody && VALUE_BLOCKS.includes(keyword)) this.inValueBlock = true;
    else this.section = keyword;
  }

  private continueSection(word: string): void {
    const { section, words } = this;
    if (word.toLowerCase() !== "$end") {
      if (section === "$comment" && words.length < MAX_DECLARATION_WORDS) words.push(word);
      if (!KEPT_DECLARATIONS.includes(section)) return;
      if (words.push(word) > MAX_DECLARATION_WORDS || word.toLowerCase() === "$var")
        this.fail(`${section} has no $end`);
      return;
    }
    this.section = "";
    this.words = [];
    if (this.inBody) {
      if (section === "$enddefinitions" || KEPT_DECLARATIONS.includes(section))
        this.fail(`${section} comes after $enddefinitions`);
    } else if (section === "$enddefinitions") {
      this.startBody();
    } else {
      try {
        this.header.declare(section, words);
      } catch (error) {
        this.fail((error as Error).message);
      }
    }
  }

  private startBody(): void {
    if (!this.header.tickFs) throw new InputError("the capture has no $timescale, so its times mean nothing");
    this.tickFs = this.header.tickFs;
    this.inBody = true;
    this.listener.definitions(this.header.variables, this.header.samplePeriodNs);
  }

  private time(word: string): void {
    const ticks = word.length > 1 ? Number(word.slice(1)) : NaN;
    if (!Number.isFinite(ticks)) this.fail(`${quote(word)} is not a time`);
    if (ticks < this.ticks) this.fail(`the time goes back from #${this.ticks} to ${word}`);
    if (ticks === this.ticks) return;
    if (this.ticks === -Infinity) this.originTicks = Math.min(0, ticks);
    this.ticks = ticks;
    this.listener.time((ticks - this.originTicks) * (this.tickFs / 1e6));
  }

  private value(id: string, bits: string): void {
    if (!this.header.ids.has(id)) this.fail(`no signal has the identifier ${quote(id)}`);
    if (!bits) return;
    this.values++;
    this.listener.value(id, bits);
  }
}

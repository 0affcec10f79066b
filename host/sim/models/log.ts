/** What a panel has seen and what was wrong with it. docs/rules.md explains each rule. */
import type { Finding, PanelOptions, Report, Strobe } from "../panel";
import { NEVER } from "./pins";

export type TimingRule = "setup" | "hold" | "pulse" | "cycle";
export type ViolationRule =
  | TimingRule
  | "busy"
  | "power-up"
  | "power-off"
  | "reset"
  | "contention"
  | "floating"
  | "back-power"
  | "reserved"
  | "address";
export type WarningRule =
  "bias" | "drive-voltage" | "rating" | "duty" | "power-sequence" | "unsafe" | "unknown-command" | "no-answer" | "boot";

/** A setting that does not suit the glass for as long as it lasts. */
export interface Concern {
  readonly rule: WarningRule;
  readonly message: string;
}

const KEPT_PER_RULE = 20;
const ROUNDING_NS = 0.001;
/** Liquid crystal takes 80 ms or more to respond, so a setting that passes sooner never shows. */
const VISIBLE_AFTER_NS = 80e6;

export function duration(ns: number): string {
  const [scale, unit] = ns >= 1e6 ? [1e6, "ms"] : ns >= 1e3 ? [1e3, "µs"] : [1, "ns"];
  return `${Number((ns / scale).toFixed(3))} ${unit}`;
}

export function hex(byte: number): string {
  return `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

type Message = string | (() => string);

const wording = (message: Message): string => (typeof message === "string" ? message : message());

/** Keeps the first few findings of each rule and counts the rest. */
class Findings {
  private kept: Finding[] = [];
  private readonly tallies = new Map<string, { count: number; timeNs: number; message: Message }>();

  /** `message` may be a function, where a broken capture would otherwise format millions. */
  add(rule: string, timeNs: number, message: Message): void {
    const tally = this.tallies.get(rule) ?? { count: 0, timeNs, message };
    this.tallies.set(rule, tally);
    tally.timeNs = timeNs;
    tally.message = message;
    if (++tally.count <= KEPT_PER_RULE) this.kept.push({ timeNs, rule, message: wording(message) });
  }

  /** Forgets the findings that `isEarly` picks, and gives the first of them. */
  removeEarly(isEarly: (rule: string, timeNs: number) => boolean): Finding | undefined {
    const first = this.kept.find(({ rule, timeNs }) => isEarly(rule, timeNs));
    for (const [rule, last] of [...this.tallies]) {
      const ofRule = this.kept.filter((finding) => finding.rule === rule);
      if (!isEarly(rule, ofRule[0].timeNs)) continue;
      this.kept = this.kept.filter((finding) => finding.rule !== rule);
      this.tallies.delete(rule);
      for (const { timeNs, message } of last.count > KEPT_PER_RULE ? [...ofRule, last] : ofRule)
        if (!isEarly(rule, timeNs)) this.add(rule, timeNs, message);
    }
    return first;
  }

  has(message: string): boolean {
    return this.kept.some((finding) => finding.message === message);
  }

  list(open: readonly Finding[]): Finding[] {
    const rest = [...this.tallies]
      .filter(([, { count }]) => count > KEPT_PER_RULE)
      .map(([rule, { count, timeNs }]) => ({
        timeNs,
        rule,
        message: `${count - KEPT_PER_RULE} more like these, up to this time`,
      }));
    return [...this.kept, ...rest, ...open].sort((a, b) => a.timeNs - b.timeNs);
  }
}

export class Log {
  /** Set while a fault feeds the chip: that traffic is not the program's. */
  muted = false;
  private readonly violations = new Findings();
  private readonly warnings = new Findings();
  private readonly bytes = { command: 0, data: 0 };
  private lastByteNs = 0;
  private concerns: Finding[] = [];
  /** After a fault the program cannot know the chip's state, until it starts the chip and then the display again. */
  private recovery: "upset" | "restarting" | "sound" = "sound";
  private readonly slackNs: number;
  private firstStartNs = Infinity;

  constructor(private readonly options: PanelOptions) {
    this.slackNs = (options.toleranceNs ?? 0) + ROUNDING_NS;
  }

  isShort(measuredNs: number, limitNs: number): boolean {
    return measuredNs + this.slackNs < limitNs;
  }

  /** Checks a time between edges. These limits hold whatever state the chip is in. */
  atLeast(rule: TimingRule, pin: string, what: string, measuredNs: number, limitNs: number, timeNs: number): void {
    if (this.isShort(measuredNs, limitNs)) this.shortfall(rule, pin, what, measuredNs, limitNs, timeNs);
  }

  /** Apart from `atLeast`, so that a check that passes allocates no closure. */
  private shortfall(
    rule: TimingRule,
    pin: string,
    what: string,
    measuredNs: number,
    limitNs: number,
    timeNs: number,
  ): void {
    this.violations.add(
      rule,
      timeNs,
      () => `${pin} ${what} is ${duration(measuredNs)}; it must be at least ${duration(limitNs)}`,
    );
  }

  violation(rule: ViolationRule, timeNs: number, message: string): void {
    if (this.recovery !== "upset") this.violations.add(rule, timeNs, message);
  }

  warning(rule: WarningRule, timeNs: number, message: string): void {
    if (this.recovery === "sound" && !this.warnings.has(message)) this.warnings.add(rule, timeNs, message);
  }

  /** Replaces the present concerns. One that ends here becomes a warning if it lasted long enough to matter. */
  setConcerns(present: readonly Concern[], timeNs: number): void {
    if (timeNs === NEVER || (!present.length && !this.concerns.length)) return;
    for (const { rule, message, timeNs: since } of this.concerns) {
      if (rule === "rating" || timeNs - since >= VISIBLE_AFTER_NS) this.warning(rule as WarningRule, since, message);
    }
    const since = (message: string): number => this.concerns.find((old) => old.message === message)?.timeNs ?? timeNs;
    this.concerns =
      this.recovery === "sound" ? present.map(({ rule, message }) => ({ timeNs: since(message), rule, message })) : [];
  }

  upset(timeNs: number): void {
    this.setConcerns([], timeNs);
    this.recovery = "upset";
  }

  /** The program has done something that only a start-up does. */
  restarted(): void {
    if (this.recovery === "upset" && !this.muted) this.recovery = "restarting";
  }

  /**
   * From `sinceNs` on, the chip's state does not depend on what came before. A recording begins with whatever the pins
   * do while the board boots, so all before its first start-up is pardoned, but for feeding an unpowered chip.
   */
  resynchronised(sinceNs: number): void {
    const hasRun = this.lastByteNs >= this.firstStartNs;
    if (!this.options.recorded || this.muted || hasRun) return;
    this.firstStartNs = sinceNs;
    // A stray instruction may still be running as the start-up begins.
    const first = this.violations.removeEarly(
      (rule, timeNs) => rule !== "back-power" && (timeNs < sinceNs || (timeNs === sinceNs && rule === "busy")),
    );
    if (first)
      this.warning("boot", first.timeNs, `${first.message}; the start-up at ${duration(sinceNs)} corrects this`);
  }

  strobe(strobe: Strobe): void {
    this.options.onStrobe?.(strobe);
  }

  displayEnabled(): void {
    if (this.recovery === "restarting") this.recovery = "sound";
  }

  latched(isData: boolean, timeNs: number): void {
    if (this.muted) return;
    if (isData) this.bytes.data++;
    else this.bytes.command++;
    this.lastByteNs = timeNs;
  }

  instruction(name: string, timeNs: number, byte: number, argument?: number): void {
    if (!this.muted)
      this.options.onInstruction?.({ timeNs, name, bytes: argument === undefined ? [byte] : [byte, argument] });
  }

  /** `open` holds findings that stand only because the run ends here. */
  report(open: OpenFindings, state: Report["state"]): Report {
    const standing = this.concerns.filter(({ message }) => !this.warnings.has(message));
    return {
      violations: this.violations.list(open.violations),
      warnings: this.warnings.list([...standing, ...open.warnings]),
      bytes: { ...this.bytes },
      lastByteNs: this.lastByteNs,
      state,
    };
  }
}

export interface OpenFindings {
  readonly violations: Finding[];
  readonly warnings: Finding[];
}

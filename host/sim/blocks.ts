import { type Clock, NS_PER_MS } from "./board/clock";

/** Espruino takes a turn of its loop to begin loading a program. */
const START_UP_BEGINS_NS = 2 * NS_PER_MS;

/** A stretch of time in which the event loop did not turn. */
export interface Block {
  readonly fromNs: number;
  readonly lengthNs: number;
}

/** Times the calls that keep a runtime from its event loop, since the board's last reset. */
export class Blocks {
  private sinceNs?: number;
  private resetNs = 0;
  private ended: { startUp?: Block; later?: Block } = {};

  constructor(private readonly clock: Clock) {}

  /** The call that is running now. */
  get current(): Block | undefined {
    const fromNs = this.sinceNs;
    return fromNs === undefined ? undefined : { fromNs, lengthNs: this.clock.timeNs - fromNs };
  }

  /** The program's top level, and the longest block after it. */
  get longest(): { readonly startUp?: Block; readonly later?: Block } {
    const { current, ended } = this;
    if (!current) return ended;
    const phase = current.fromNs < this.resetNs + START_UP_BEGINS_NS ? "startUp" : "later";
    return current.lengthNs > (ended[phase]?.lengthNs ?? 0) ? { ...ended, [phase]: current } : ended;
  }

  reset(): void {
    this.resetNs = this.sinceNs = this.clock.timeNs;
    this.ended = {};
  }

  begin(): void {
    this.sinceNs ??= this.clock.timeNs;
  }

  end(): void {
    this.ended = this.longest;
    this.sinceNs = undefined;
  }
}

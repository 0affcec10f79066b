import type { Log, OpenFindings } from "../log";
import { HIGH, LOW, NEVER, OPEN, type Pins } from "../pins";

/** Setting up a pin may give a stray edge or two; this many are traffic. */
const TRAFFIC_EDGES = 8;

/**
 * Watches an active-low chip select for floating. A board leaves all its pins open until the program sets them,
 * and the program may use the shared clock first. That counts only if it never takes up the select.
 */
export class SelectWatch {
  private unclaimed = true;
  private edges = 0;
  private sinceNs = NEVER;

  constructor(
    private readonly pins: Pins,
    private readonly log: Log,
    private readonly select: number,
    private readonly clock: number,
  ) {}

  /** Call it when the select or the clock changes. */
  changed(pin: number, previous: number, timeNs: number): void {
    const { level } = this.pins;
    if (level[this.select] <= HIGH) {
      this.unclaimed = false;
      this.edges = 0;
    } else if (level[this.select] === OPEN && level[this.clock] === OPEN) {
      this.unclaimed = true;
    } else if (pin === this.clock && previous === LOW && level[pin] === HIGH) {
      if (!this.edges++) this.sinceNs = timeNs;
      if (!this.unclaimed || level[this.select] !== OPEN) this.log.violation("floating", timeNs, this.message());
    }
  }

  conclude(open: OpenFindings): void {
    if (this.unclaimed && this.edges >= TRAFFIC_EDGES)
      open.violations.push({ timeNs: this.sinceNs, rule: "floating", message: this.message() });
  }

  private message(): string {
    return `${this.pins.symbols[this.select]} floats while ${this.pins.symbols[this.clock]} pulses`;
  }
}

/** Tells a hang from a delay and from a polling loop, when a call has long done nothing that shows. */
import { NS_PER_MS, NS_PER_US } from "../../sim/board/clock";
import type { SimulationCore } from "../../sim/core";
import { type CallListener, routineOf } from "../../sim/fakes/js/realm";
import type { Activity } from "./messages";

/** With the unit of their argument. */
const DELAYS = new Map([
  ["delay", NS_PER_MS],
  ["delayMicroseconds", NS_PER_US],
]);
/** The runtimes' functions whose results can change while the event loop stands still. */
const POLLS = new Set(
  "digitalRead analogRead read analog millis micros getTime now Date peek8 peek16 peek32".split(" "),
);
/** A loop that has read nothing for so long no longer polls. */
const POLLING_NS = 1000 * NS_PER_MS;

export class LongCalls {
  private delayEndsNs = -Infinity;
  private polledNs = -Infinity;
  /** Its handler runs in the middle of a loop, which may be waiting for it to set a variable. */
  private hasInterrupt = false;

  constructor(private readonly simulation: SimulationCore) {}

  /** A variable may hold the runtime's function under another name. */
  readonly hear: CallListener = ({ name }, fn, _self, [duration]) => {
    if (routineOf(fn)) return;
    const delayUnitNs = DELAYS.get(name) ?? DELAYS.get(fn.name);
    if (delayUnitNs) this.delayEndsNs = this.simulation.timeNs + Number(duration) * delayUnitNs;
    else if (POLLS.has(name) || POLLS.has(fn.name)) this.polledNs = this.simulation.timeNs;
    else if (fn.name === "attachInterrupt" || name === "irq") this.hasInterrupt = true;
  };

  /** Nothing, unless the program is in such a call. */
  get activity(): Activity | undefined {
    const { timeNs, isStalled } = this.simulation;
    if (!isStalled) return undefined;
    if (timeNs - this.polledNs < POLLING_NS) return "polling";
    if (timeNs - this.delayEndsNs < POLLING_NS) return "delaying";
    return this.hasInterrupt ? "polling" : "hung";
  }
}

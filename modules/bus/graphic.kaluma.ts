/** The bus of a graphic panel: a hardware unit, PIO, or plain JavaScript. @startup */
import { busLock } from "../hal/interrupts.kaluma";
import { registry } from "../hal/registry";
import type { Holder, Pin } from "../hal/types";
import defer * as gpio from "./gpio.kaluma";
import defer * as byPio from "./graphic-pio.kaluma";
import defer * as byHand from "./graphic-plain";
import defer * as machines from "./machine.kaluma";
import defer * as slowPath from "./slow-path";
import { transactMethod } from "./transaction.kaluma";
import { type Addressing, type GraphicBus, Role, type Wiring } from "./types";

/** A hardware unit on the panel's pins. */
export interface Peripheral extends Pick<GraphicBus, "claim" | "release" | "prepare"> {
  readonly taken: readonly Pin[];
}

/** A serial or a parallel bus. */
export interface Transport {
  /** For PIO. */
  readonly program: readonly number[];
  /** How long the program takes for one clock or strobe. */
  readonly ticksInCycle: number;
  /** With the gap between bytes. */
  readonly cyclesInByte: number;
  /** Gives nothing where no unit serves the pins. */
  openUnit?(wiring: Wiring, holder: Holder, cycleNs: number): Peripheral | undefined;
}

const PLAIN_BYTE_US = 500;

export const createGraphicBus = (wiring: Wiring, addressing: Addressing, transport: Transport): GraphicBus => {
  const { roles, shared } = wiring;
  const cycleNs = Math.max(addressing.cycleNs, wiring.leastCycleNs);
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const unit = transport.openUnit && transport.openUnit(wiring, bus, cycleNs);
  // PIO also moves the register pin, so it wins where every page needs its own address.
  const taken =
    (!unit || registry[roles[Role.Register][0]] || (addressing.pagesInRun < 2 && shared == null)) &&
    machines.takeMachine(wiring, bus, transport.program, cycleNs / transport.ticksInCycle);
  const machine = typeof taken == "object" && taken;
  const sender = machine || unit;
  gpio.needGpio(wiring, sender ? sender.taken : []);
  if (!sender) slowPath.markSlow(wiring, taken as string);
  bus.byteUs = sender ? (cycleNs * transport.cyclesInByte) / 1e3 : PLAIN_BYTE_US;
  bus.prepare = machine
    ? byPio.prepareWords(machine)
    : unit
      ? unit.prepare
      : byHand.prepareWith(wiring, byHand.plainWriter(wiring));
  bus.claim = () => {
    bus.held = false;
  };
  // Where PIO sends, the rest of the unit's code can be freed.
  const claimUnit = unit && unit.claim;
  const releaseUnit = unit && unit.release;
  const claim = (): void => {
    if (claimUnit) claimUnit();
    if (machine) machine.claim();
  };
  const [select] = roles[Role.Select];
  const giveBack = shared != null && releaseUnit;
  bus.transact = transactMethod(busLock(), bus, digitalWrite, select, claim, machine && machine.drain, giveBack);
  bus.command = (bytes) => bus.transact(() => roles[Role.Strobe].forEach((_, chip) => bus.prepare(bytes, chip, [])()));
  bus.release = () => {
    if (machine) machine.release();
    if (releaseUnit) releaseUnit();
  };
  return bus;
};

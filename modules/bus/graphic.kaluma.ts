/** The bus of a graphic panel: a hardware unit, PIO, or plain JavaScript. */
import { catchUp, defer, type Lock, lock } from "../hal/interrupts.kaluma";
import { registry } from "../hal/registry";
import type { Holder, Pin } from "../hal/types";
import { plainWriter, prepareWith } from "./graphic-plain";
import { type Machine, needGpio, runHeader, takeMachine } from "./machine.kaluma";
import { markSlow } from "./slow-path";
import { type Addressing, type Earlier, type GraphicBus, Role, type Views, type Wiring } from "./types";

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
/** Of the PIO programs. */
const LOOP_LENGTH = 4;

/** It takes its turn as `exclusive` would, which saves a call. The small scope keeps the search for each name short. */
const transactMethod =
  (
    turn: Lock,
    bus: GraphicBus,
    write: typeof digitalWrite,
    select: Pin | undefined,
    claim: () => void,
    drain: (() => void) | false,
    giveBack: (() => void) | false | undefined,
  ): GraphicBus["transact"] =>
  (work) => {
    if (turn.sending) return defer(bus.transact.bind(0, work));
    turn.sending = true;
    try {
      if (!bus.held) claim();
      else if (drain) drain();
      if (select != null) write(select, 0);
      work();
      if (drain) drain();
    } finally {
      if (select != null) write(select, 1);
      if (giveBack) giveBack();
      turn.sending = false;
      if (turn.waiting) catchUp();
    }
  };

/** This gets all that it needs as arguments: Kaluma finds those at once, and any other name only by searching. */
const sendWords = (
  put: Machine["put"],
  pio: number,
  sm: number,
  words: Uint32Array,
  bytes: Uint8Array,
  dataAt: number,
  first: number,
  views: Views,
  before: Earlier,
): void => {
  let index = 0;
  let view = views[0];
  if (before) before();
  do {
    bytes[4] = first++;
    if (view) bytes.set(view, dataAt);
    put(pio, sm, words);
  } while ((view = views[++index]));
};

const prepareWords =
  (machine: Machine): GraphicBus["prepare"] =>
  (commands, chip, views, before) => {
    const count = commands.length;
    const length = views[0] ? views[0].length : 0;
    const dataAt = (count + 7) >> 2;
    const words = new Uint32Array(dataAt + (length && (length + 7) >> 2));
    const bytes = new Uint8Array(words.buffer);
    const header = runHeader(machine, chip * LOOP_LENGTH);
    words[0] = header + (count << 16);
    if (length) words[dataAt] = header + (length << 16) + 1;
    bytes.set(commands, 4);
    return sendWords.bind(
      0,
      machine.put,
      machine.pio,
      machine.sm,
      words,
      bytes,
      dataAt * 4 + 4,
      commands[0],
      views,
      before,
    );
  };

export const createGraphicBus = (wiring: Wiring, addressing: Addressing, transport: Transport): GraphicBus => {
  const { roles, shared } = wiring;
  const cycleNs = Math.max(addressing.cycleNs, wiring.leastCycleNs);
  const bus = {} as { -readonly [Key in keyof GraphicBus]: GraphicBus[Key] };
  const unit = transport.openUnit && transport.openUnit(wiring, bus, cycleNs);
  // PIO also moves the register pin, so it wins where every page needs its own address.
  const taken =
    (!unit || registry[roles[Role.Register][0]] || (addressing.pagesInRun < 2 && shared == null)) &&
    takeMachine(wiring, bus, transport.program, cycleNs / transport.ticksInCycle);
  const machine = typeof taken == "object" && taken;
  const sender = machine || unit;
  needGpio(wiring, sender ? sender.taken : []);
  if (!sender) markSlow(wiring, taken as string);
  bus.byteUs = sender ? (cycleNs * transport.cyclesInByte) / 1e3 : PLAIN_BYTE_US;
  bus.prepare = machine ? prepareWords(machine) : unit ? unit.prepare : prepareWith(wiring, plainWriter(wiring));
  bus.claim = () => {
    bus.held = false;
  };
  const claim = (): void => {
    if (unit) unit.claim();
    if (machine) machine.claim();
  };
  const [select] = roles[Role.Select];
  const giveBack = shared != null && unit && unit.release;
  bus.transact = transactMethod(lock, bus, digitalWrite, select, claim, machine && machine.drain, giveBack);
  bus.command = (bytes) => bus.transact(() => roles[Role.Strobe].forEach((_, chip) => bus.prepare(bytes, chip, [])()));
  bus.release = () => {
    if (machine) machine.release();
    if (unit) unit.release();
  };
  return bus;
};

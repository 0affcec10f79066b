/** A PIO state machine on the data, strobe and register pins. */
import { fail } from "../hal/errors";
import { type ClaimedMachine, claimMachine, Pio } from "../hal/pio.kaluma";
import { hold, registry } from "../hal/registry";
import type { Unbound } from "../hal/state-machine.kaluma";
import type { Holder, Pin } from "../hal/types";
import { restLevel } from "./plain";
import { UNTUNED } from "./slow-path";
import { Role, type Wiring } from "./types";

export interface Machine {
  /** It blocks without a timeout, so call `drain` first. */
  readonly put: Unbound<"put">;
  readonly pio: number;
  readonly sm: number;
  /** Where the program starts. */
  readonly origin: number;
  readonly taken: readonly Pin[];
  claim(): void;
  /** Waits until the last byte has left. It throws if the machine no longer takes words. */
  drain(): void;
  release(): void;
}

const SIDE_ENABLE = 0x1000;
const SET_PINS = 0xe000;
const NOP = 0xa042;
const FIRST_LOOP = 4;
const ADDRESS_SHIFT = 27;
/** The slowest program needs fewer ticks than this for a full FIFO. */
const MOST_TICKS = 10_000;
/** No interpreter asks for the FIFO's level more often. */
const POLL_NS = 1000;

/** The header of a run of commands for the loop this far after the program's first. Add the byte count × 2^16, and 1 for data. */
export const runHeader = (machine: Machine, loop: number): number =>
  ((machine.origin + (FIRST_LOOP + loop)) << ADDRESS_SHIFT) - (0x10000 - SET_PINS);

/** Kaluma cannot give a pin back to `digitalWrite` once PIO or SPI has had it. */
export const needGpio = (wiring: Wiring, except: readonly Pin[]): void => {
  for (const [pin] of wiring.idle)
    if (registry[pin] && !except.includes(pin)) fail("GP" + pin + " stays with PIO or SPI: reset the board");
};

/** The machine takes `emptyRun` only once it is done with all before it. */
const drainMethod =
  (level: Unbound<"txfifo">, put: Unbound<"put">, pio: number, sm: number, emptyRun: number, mostPolls: number) =>
  (): void => {
    let polls = mostPolls;
    while (level(pio, sm) && --polls);
    if (polls) put(pio, sm, emptyRun);
    while (polls && level(pio, sm)) polls--;
    if (!polls) fail("PIO state machine " + (4 * pio + sm) + " has stopped: leave it to the display");
  };

/** Takes a free machine with room for the program, or says why there is none. */
export const takeMachine = (
  wiring: Wiring,
  holder: Holder,
  program: readonly number[],
  tickNs: number,
): Machine | string => {
  const { roles, mhz } = wiring;
  const data = roles[Role.Data];
  const strobes = roles[Role.Strobe];
  const strobe = strobes[0] as number;
  const sidesetBits = strobes.length;
  const mask = 2 * sidesetBits - 1;
  const rest = restLevel(wiring, strobe) * mask;
  const scattered = (pin: Pin, index: number, pins: readonly Pin[]): boolean => pin != (pins[0] as number) + index;
  if (!mhz) return UNTUNED;
  if (data.some(scattered) || strobes.some(scattered)) return "PIO needs consecutive data pins and strobes";
  // The programs are written for strobes that rest low.
  const code = program.map((word) => (word & SIDE_ENABLE ? word ^ (rest << (12 - sidesetBits)) : word));
  const own = claimMachine(code);
  // With none free, displays that have the same program take turns on one machine.
  const isOwn = typeof own != "string";
  if (isOwn) registry["" + code] = own;
  const machine = registry["" + code] as ClaimedMachine | undefined;
  if (!machine) return own as string;
  const { id, origin, method } = machine;
  const put = machine.unbound("put");
  const [pio, sm] = [id >> 2, id & 3];
  const polls = Math.ceil((MOST_TICKS * tickNs) / POLL_NS);
  const taken = data.concat(strobes, roles[Role.Register]);
  const emptyRun = ((origin << ADDRESS_SHIFT) | NOP) >>> 0;
  return {
    put,
    pio,
    sm,
    origin,
    taken,
    drain: drainMethod(machine.unbound("txfifo"), put, pio, sm, emptyRun, polls),
    claim: () => {
      method("setPins")(rest << strobe, mask << strobe);
      machine.configure({
        // Kaluma rounds the divider down.
        freq: (mhz * 1e6) / Math.ceil((tickNs * mhz) / 1e3),
        offset: origin,
        wrap: program.length - 1,
        outBase: data[0],
        outCount: data.length,
        setBase: roles[Role.Register][0],
        sideset: true,
        sidesetOpt: true,
        sidesetBits,
        sidesetBase: strobe,
        inShiftDir: Pio.ShiftLeft,
        fifoJoin: Pio.JoinTx,
      });
      method("active")(true);
      hold(holder, taken.concat("sm" + id));
    },
    release: () => {
      if (isOwn) {
        hold(holder, ["sm" + id]);
        delete registry["" + code];
        own.release();
      }
      holder.held = false;
    },
  };
};

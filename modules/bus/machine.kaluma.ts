/** A PIO state machine on the data, strobe and register pins. @startup */
import defer * as machines from "../hal/pio.kaluma";
import { type ClaimedMachine, Pio } from "../hal/pio.kaluma";
import { hold, registry } from "../hal/registry";
import type { Methods, Unbound } from "../hal/state-machine.kaluma";
import type { Holder, Pin } from "../hal/types";
import { ADDRESS_SHIFT, drainMethod, type Machine } from "./pio-runs.kaluma";
import { restLevel } from "./rest";
import { UNTUNED } from "./slow-path";
import { Role, type Wiring } from "./types";

const SIDE_ENABLE = 0x1000;
const NOP = 0xa042;
/** The slowest program needs fewer ticks than this for a full FIFO. */
const MOST_TICKS = 10_000;
/** No interpreter asks for the FIFO's level more often. */
const POLL_NS = 1000;

/** All that a bus needs of its machine. */
interface Controls extends Pick<ClaimedMachine, "id" | "origin" | "configure"> {
  readonly put: Unbound<"put">;
  readonly level: Unbound<"txfifo">;
  readonly setPins: Methods["setPins"];
  readonly activate: Methods["active"];
}

const controlsOf = ({ id, origin, configure, method, unbound }: ClaimedMachine): Controls => ({
  id,
  origin,
  configure,
  put: unbound("put"),
  level: unbound("txfifo"),
  setPins: method("setPins"),
  activate: method("active"),
});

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
  const own = machines.claimMachine(code);
  // With none free, displays that have the same program take turns on one machine.
  const isOwn = typeof own != "string";
  const key = "" + code;
  if (isOwn) registry[key] = controlsOf(own);
  const machine = registry[key] as Controls | undefined;
  if (!machine) return own as string;
  const { id, origin, put } = machine;
  const release = isOwn && own.release;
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
    drain: drainMethod(machine.level, put, pio, sm, emptyRun, polls),
    claim: () => {
      machine.setPins(rest << strobe, mask << strobe);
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
      machine.activate(true);
      hold(holder, taken.concat("sm" + id));
    },
    release: () => {
      if (release) {
        hold(holder, ["sm" + id]);
        delete registry[key];
        release();
      }
      holder.held = false;
    },
  };
};

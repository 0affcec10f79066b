/** A PIO state machine on the data, strobe and register pins. */
import { fail } from "../hal/errors";
import { hold, registry } from "../hal/registry";
import { pause } from "../hal/system";
import type { Holder, Pin } from "../hal/types";
import { restLevel } from "./plain";
import { Role, type Wiring } from "./types";

export interface Machine {
  readonly sm: Kaluma.StateMachine;
  /** Where the program starts. */
  readonly origin: number;
  readonly taken: readonly Pin[];
  claim(): void;
  /** Waits until the last word has left. */
  drain(): void;
  release(): void;
}

const SIDE_ENABLE = 0x1000;
const SET_PINS = 0xe000;
const FIRST_LOOP = 4;
const SHIFT_LEFT = 0;
const JOIN_TX = 1;

/** The header of a run of commands for the loop this far after the program's first. Add the byte count × 2^16, and 1 for data. */
export const runHeader = (machine: Machine, loop: number): number =>
  ((machine.origin + (FIRST_LOOP + loop)) << 27) - (0x10000 - SET_PINS);

/** Kaluma cannot give a pin back to `digitalWrite` once PIO or SPI has had it. */
export const needGpio = (wiring: Wiring, except: readonly Pin[]): void => {
  for (const [pin] of wiring.idle)
    if (registry[pin] && !except.includes(pin)) fail("GP" + pin + " stays with PIO or SPI: reset the board");
};

/** Takes a free machine, if there is one with room for the program. `wordUs` is the longest that one word takes. */
export const takeMachine = (
  wiring: Wiring,
  holder: Holder,
  program: readonly number[],
  tickNs: number,
  wordUs: number,
): Machine | undefined => {
  const { roles, mhz } = wiring;
  const data = roles[Role.Data];
  const strobes = roles[Role.Strobe];
  const strobe = strobes[0] as number;
  const sideset = strobes.length;
  const mask = 2 * sideset - 1;
  const rest = restLevel(wiring, strobe) * mask;
  const scattered = (pin: Pin, index: number, pins: readonly Pin[]): boolean => pin != (pins[0] as number) + index;
  if (!mhz || data.some(scattered) || strobes.some(scattered)) return;
  const StateMachine = require("rp2").StateMachine;
  const ids = StateMachine.ids;
  // The programs are written for strobes that rest low.
  const code = new Uint16Array(program).map((word) => (word & SIDE_ENABLE ? word ^ (rest << (12 - sideset)) : word));
  // Program memory never comes back, so every display uses the same copy.
  const key = "" + code;
  const assembly = (registry[key] = registry[key] || {
    code,
    labels: {},
    sideset,
    sidesetOpt: true,
    toBinary: () => code,
  }) as Kaluma.Assembly;
  const taken = data.concat(strobes, roles[Role.Register]);
  let id = 0;
  let origin = -1;
  let sm: Kaluma.StateMachine;
  for (id of ids.slice()) {
    // Without pins this only loads the program, and takes the id.
    sm = new StateMachine(id, assembly);
    if ((origin = assembly._pio![id >> 2].offset) >= 0) break;
    ids.push(id);
  }
  if (origin < 0) return;
  // An own property is found sooner.
  sm!.put = StateMachine.prototype.put;
  return {
    sm: sm!,
    origin,
    taken,
    drain: () => {
      while (sm.txfifo());
      pause(wordUs);
    },
    claim: () => {
      sm.setPins(rest << strobe, mask << strobe);
      // The constructor takes the id again.
      ids.push(id);
      new StateMachine(id, assembly, {
        freq: (mhz * 1e6) / Math.ceil((tickNs * mhz) / 1e3),
        offset: origin,
        outBase: data[0],
        outCount: data.length,
        setBase: roles[Role.Register][0],
        sidesetBase: strobe,
        inShiftDir: SHIFT_LEFT,
        fifoJoin: JOIN_TX,
      }).active(true);
      hold(holder, taken);
    },
    release: () => {
      sm.active(false);
      ids.unshift(id);
    },
  };
};

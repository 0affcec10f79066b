/** A PIO state machine on the data, strobe and register pins. */
import { fail } from "../hal/errors";
import { hold, registry } from "../hal/registry";
import type { Holder, Pin } from "../hal/types";
import { restLevel } from "./plain";
import { Role, type Wiring } from "./types";

export interface Machine {
  readonly sm: Kaluma.StateMachine;
  /** Where the program starts. */
  readonly origin: number;
  claim(): void;
  /** Waits until the last word has left. */
  drain(): void;
  release(): void;
}

const SIDE_ENABLE = 0x1000;
const SHIFT_LEFT = 0;
const JOIN_TX = 1;
const MACHINES_IN_BLOCK = 4;

const ascend = (pins: readonly Pin[]): boolean => pins.every((pin, index) => pin == (pins[0] as number) + index);

/** Kaluma cannot give a pin back to `digitalWrite` once PIO or SPI has had it. */
export const needGpio = (wiring: Wiring, except: readonly Pin[]): void =>
  wiring.idle.forEach(([pin]) => registry[pin] && !except.includes(pin) && fail("GP" + pin + " stays with PIO or SPI until reset: use another pin"));

export const machinePins = ({ roles }: Wiring): Pin[] => roles[Role.Data].concat(roles[Role.Strobe], roles[Role.Register]);

/** Takes a free machine, if there is one with room for the program. `wordTicks` is the longest that one word takes. */
export const takeMachine = (wiring: Wiring, holder: Holder, program: readonly number[], tickNs: number, wordTicks: number): Machine | undefined => {
  const { StateMachine } = require("rp2");
  const { roles, mhz } = wiring;
  const data = roles[Role.Data];
  const strobes = roles[Role.Strobe];
  const mask = 2 ** strobes.length - 1;
  const rest = restLevel(wiring, strobes[0]) * mask;
  // The programs are written for strobes that rest low.
  const code = program.map((word) => (word & SIDE_ENABLE ? word ^ (rest << (12 - strobes.length)) : word));
  // Program memory never comes back, so every display uses the same copy.
  const assembly = (registry["" + code] ||= { code, labels: {}, sideset: strobes.length, sidesetOpt: true, toBinary: () => new Uint16Array(code) }) as Kaluma.Assembly;
  const divider = Math.ceil((tickNs * mhz) / 1e3);
  if (!mhz || !ascend(data) || !ascend(strobes)) return;
  for (const id of [...StateMachine.ids]) {
    const giveBack = (): number => StateMachine.ids.unshift(id);
    // Without pins this only loads the program.
    const sm = new StateMachine(id, assembly);
    const origin = assembly._pio![(id / MACHINES_IN_BLOCK) | 0].offset;
    const drain = (): void => {
      while (sm.txfifo());
      delayMicroseconds((wordTicks * divider) / mhz + 1);
    };
    if (origin >= 0) {
      return {
        sm,
        origin,
        drain,
        claim: () => {
          sm.setPins(rest << (strobes[0] as number), mask << (strobes[0] as number));
          // The constructor takes the id again.
          giveBack();
          new StateMachine(id, assembly, {
            freq: (mhz * 1e6) / divider,
            offset: origin,
            outBase: data[0],
            outCount: data.length,
            setBase: roles[Role.Register][0],
            sidesetBase: strobes[0],
            inShiftDir: SHIFT_LEFT,
            fifoJoin: JOIN_TX,
          }).active(true);
          hold(holder, machinePins(wiring));
        },
        release: () => {
          drain();
          sm.active(false);
          giveBack();
        },
      };
    }
    giveBack();
  }
};

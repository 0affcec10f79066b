import { type Chip, FLASH_START } from "../board/chip";

const BL_SIZE = 4;
const MOVS_R0_0 = 0x2000;
const NOP = 0xbf00;
const BKPT = 0xbe00;
const CALLS_KEPT = 1000;

/** Stops the core where Espruino would sleep, with the microseconds until its next timer in r0 and r1. */
export const SLEEP_BREAKPOINT = 0xef;
/** In the place of `main`'s call of one turn of the loop. */
export const TURN_BREAKPOINT = 0xee;

interface Call {
  readonly site: number;
  readonly target: number;
  readonly stack: number;
}

/** The addresses of two calls at the end of Espruino's idle loop, and the call that makes each turn. */
export interface IdleSites {
  readonly turn: Call;
  readonly usbCheck: number;
  readonly sleep: number;
}

/**
 * Espruino sleeps between events only while no USB console is connected, and otherwise spins.
 * An image has no symbols, so the two calls are found by comparing its path before and after the console connects.
 */
export class IdleTracer {
  private calls: Call[] = [];
  private beforeSleep: Call[] = [];

  constructor(private readonly chip: Chip) {
    chip.core.blTaken = ({ LR, PC, SP, IPSR }) => {
      if (!IPSR) this.calls.push({ site: (LR & ~1) - BL_SIZE, target: PC, stack: SP });
      if (this.calls.length > 2 * CALLS_KEPT) this.calls = this.calls.slice(-CALLS_KEPT);
    };
  }

  /** The core sleeps now. */
  sleeping(): void {
    const entry = this.calls.findLastIndex((call) => call.stack > this.chip.core.SP);
    this.beforeSleep = this.calls.slice(0, entry + 1).filter((call) => call.stack === this.calls[entry].stack);
  }

  /** The core has been spinning for a while. */
  finish(): IdleSites | undefined {
    this.chip.core.blTaken = () => {};
    const sleep = this.beforeSleep.at(-1);
    const usbCheck = this.beforeSleep.findLast(({ site }) => this.calls.some((call) => call.site === site));
    if (!sleep || !usbCheck || usbCheck === sleep) return undefined;
    const turn = this.calls.reduce((outermost, call) => (call.stack >= outermost.stack ? call : outermost));
    return { turn, usbCheck: usbCheck.site, sleep: sleep.site };
  }
}

/** Makes the idle loop tell the simulator how long it has nothing to do. */
export function patchIdleLoop(chip: Chip, { turn, usbCheck, sleep }: IdleSites): void {
  chip.flash16.set([BKPT | TURN_BREAKPOINT, NOP], (turn.site - FLASH_START) / 2);
  chip.flash16.set([MOVS_R0_0, NOP], (usbCheck - FLASH_START) / 2);
  chip.flash16.set([BKPT | SLEEP_BREAKPOINT, NOP], (sleep - FLASH_START) / 2);
}

/** Makes the call that TURN_BREAKPOINT has replaced. */
export function callTurn({ core }: Chip, { turn }: IdleSites): void {
  core.LR = (turn.site + BL_SIZE) | 1;
  core.PC = turn.target;
}

/** Text that runs through a window, and the timers that move it. */
import { coreOf, fail, isUp } from "../../extension";
import type { Display } from "../../types/display";
import type { Marquee, MarqueeStyle } from "../../types/lcm-text";
import { characterAt } from "../shared/encoding";
import { linesOf, type Ruler } from "../shared/metrics";

/** Between the end of the text and its next start. */
const GAP = "   ";
const LONGEST_INTERVAL_MS = 0x7fffffff;

/** Shows the visible characters, `indent` from the window's left edge. */
export type Paint = (text: string, indent: number) => void;

interface Runner {
  /** Names the window. */
  readonly corner: string;
  readonly periodMs: number;
  readonly tick: () => void;
  ticker?: number;
}

/** Gives a function that moves the text on by `step` and paints it. */
const stepper = (ruler: Ruler, loop: string, width: number, step: number, paint: Paint): (() => void) => {
  let at = 0;
  let indent = step;
  return () => {
    for (indent -= step; indent < 0;) {
      const character = characterAt(loop, at);
      indent += ruler.advanceOf(character);
      at = (at + character.length) % loop.length;
    }
    paint(ruler.fitting(loop.substr(at) + loop, width - indent)[0], indent);
  };
};

export type StartMarquee = (
  corner: string,
  ruler: Ruler,
  text: unknown,
  width: number,
  style: MarqueeStyle,
  paint: Paint,
) => Marquee;

/** The timers follow the display as it rests, wakes and closes. */
export const createMarquees = (display: Display, usualMs: number, usualStep: number): StartMarquee => {
  const core = coreOf(display);
  let runners: Runner[] = [];

  /** A marquee has a timer exactly while it is listed and the display is awake. */
  const settle = (keep?: (runner: Runner) => boolean): void => {
    runners = runners.filter((runner) => {
      const kept = !core.closed && (!keep || keep(runner));
      if (kept && !core.sleeping && core.up) {
        runner.ticker = runner.ticker || setInterval(runner.tick, runner.periodMs);
      } else if (runner.ticker) {
        clearInterval(runner.ticker);
        runner.ticker = 0;
      }
      return kept;
    });
  };
  core.hook("state", (next) => {
    settle();
    next();
  });

  return (corner, ruler, text, width, style, paint) => {
    const line = linesOf(text).join(" ");
    const periodMs = style.intervalMs === undefined ? usualMs : +style.intervalMs;
    const step = style.step === undefined ? usualStep : Math.floor(style.step);
    isUp(core);
    if (!(periodMs >= 1 && periodMs <= LONGEST_INTERVAL_MS))
      fail("intervalMs must be 1 to " + LONGEST_INTERVAL_MS + ", not " + style.intervalMs);
    if (!(step >= 1)) fail("step must be 1 or more, not " + style.step);
    const runner = { corner, periodMs, tick: stepper(ruler, line + GAP, width, Math.min(step, width), paint) };
    settle((other) => other.corner != corner);
    if (width >= 1) {
      if (ruler.fitting(line, width)[0] == line) {
        paint(line, 0);
      } else {
        runner.tick();
        runners.push(runner);
        settle();
      }
    }
    return { stop: () => settle((other) => other != runner) };
  };
};

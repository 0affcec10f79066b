/** Text that runs through a window, and the timers that move it. */
import { coreOf, fail, isUp } from "../../extension";
import type { Display } from "../../types/display";
import type { Marquee, MarqueeStyle } from "../../types/lcm-text";
import { characterAt } from "../shared/encoding";
import type { Ruler } from "../shared/metrics";

/** Between the end of the text and its next start. */
const GAP = "   ";
const LONGEST_INTERVAL_MS = 0x7fffffff;

export interface MarqueeWindow {
  /** Names the window. */
  readonly corner: string;
  readonly width: number;
  readonly ruler: Ruler;
  /** Shows the visible characters, `indent` from the window's left edge. */
  paint(text: string, indent: number): void;
  /** Runs a step with the font that the ruler is for. */
  inFont(step: () => void): void;
}

interface Runner {
  readonly corner: string;
  readonly periodMs: number;
  /** Absent where the text fits. */
  readonly tick?: () => void;
  paused?: boolean;
  ticker?: number;
}

/** Gives a function that moves the text on by a distance, and paints it. */
const mover = (window: MarqueeWindow, loop: string): ((distance: number) => void) => {
  let at = 0;
  let indent = 0;
  return (distance) =>
    window.inFont(() => {
      for (indent -= distance; indent < 0;) {
        const character = characterAt(loop, at);
        indent += window.ruler.advanceOf(character);
        at = (at + character.length) % loop.length;
      }
      // A glyph with no advance leaves together with the one that it lies on.
      for (let mark = characterAt(loop, at); at && !window.ruler.advanceOf(mark); mark = characterAt(loop, at))
        at = (at + mark.length) % loop.length;
      window.paint(window.ruler.fitting(loop.substr(at) + loop, window.width - indent)[0], indent);
    });
};

export type StartMarquee = (window: MarqueeWindow, text: unknown, style: MarqueeStyle) => Marquee;

/** The timers follow the display as it rests, wakes and closes. */
export const createMarquees = (display: Display, usualMs: number, usualStep: number): StartMarquee => {
  const core = coreOf(display);
  let runners: Runner[] = [];

  /** A marquee has a timer exactly while it is listed and moves, and the display is awake. */
  const settle = (keep?: (runner: Runner) => boolean): void => {
    runners = runners.filter((runner) => {
      const kept = !core.closed && (!keep || keep(runner));
      if (kept && runner.tick && !runner.paused && !core.sleeping && core.up) {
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

  return (window, text, style) => {
    const line = window.ruler.linesOf(text).join(" ");
    const periodMs = style.intervalMs === undefined ? usualMs : +style.intervalMs;
    const step = style.step === undefined ? usualStep : Math.floor(style.step);
    isUp(core);
    if (!(periodMs >= 1 && periodMs <= LONGEST_INTERVAL_MS))
      fail("intervalMs must be 1 to " + LONGEST_INTERVAL_MS + ", not " + style.intervalMs);
    if (!(step >= 1)) fail("step must be 1 or more, not " + style.step);
    const move = window.ruler.fitting(line, window.width)[0] != line && mover(window, line + GAP);
    const repaint = (): void => (move ? move(0) : window.inFont(() => window.paint(line, 0)));
    const tick = move ? () => move(Math.min(step, window.width)) : undefined;
    const runner: Runner = { corner: window.corner, periodMs, tick };
    settle((other) => other.corner != window.corner);
    if (window.width >= 1) {
      repaint();
      runners.push(runner);
      settle();
    }
    return {
      stop: () => settle((other) => other != runner),
      pause: () => {
        runner.paused = true;
        settle();
      },
      resume: () => {
        if (!runner.paused || !runners.includes(runner)) return;
        runner.paused = false;
        settle();
        repaint();
      },
    };
  };
};

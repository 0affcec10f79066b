/** A needle on a scale of 240 degrees. The needle stays clear of the scale, so a new value redraws only the needle. */
import type { DialWidget } from "../../../types/lcm-ui";
import type { Paint, Painter, Placed } from "../types";
import { fractionOf } from "../values";

/** From the top to either end of the scale, which lies half a radius below the centre. */
const HALF_SWEEP = 120;
const USUAL_TICKS = 5;

export const createDial = (painter: Painter, dial: Placed<DialWidget>): Paint => {
  const display = painter.display;
  const radius = Math.min((dial.width - 1) >> 1, Math.floor((dial.height - 2) / 1.5));
  const x = dial.x + ((dial.width - 1) >> 1);
  const y = dial.y + radius;
  const ticks = dial.ticks === undefined ? USUAL_TICKS : dial.ticks;
  const tickStart = radius - 2 - (radius >> 3);
  let tip = [x, y];

  const pointAt = (fraction: number, distance: number): number[] => {
    const angle = ((2 * fraction - 1) * HALF_SWEEP * Math.PI) / 180;
    // Espruino rounds a half in its own way, and a sine of 30 degrees is not exact.
    return [Math.floor(x + distance * Math.sin(angle) + 0.501), Math.floor(y - distance * Math.cos(angle) + 0.501)];
  };
  const drawTick = (index: number): void => {
    const inner = pointAt(index / (ticks - 1), tickStart);
    const outer = pointAt(index / (ticks - 1), radius);
    display.drawLine(inner[0], inner[1], outer[0], outer[1], dial.level);
    if (index) painter.later(() => drawTick(index - 1));
  };

  return (value, isBlank) => {
    const next = pointAt(fractionOf(dial, value), tickStart - 2);
    if (isBlank) {
      painter.later(() => display.drawArc(x, y, radius, -HALF_SWEEP, HALF_SWEEP, dial.level));
      if (ticks) painter.later(() => drawTick(ticks - 1));
    } else if (next[0] == tip[0] && next[1] == tip[1]) return;
    else display.drawLine(x, y, tip[0], tip[1], dial.background);
    tip = next;
    display.drawLine(x, y, tip[0], tip[1], dial.level);
    display.fillRect(x - 1, y - 1, 3, 3, dial.level);
  };
};

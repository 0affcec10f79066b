/** A needle on a scale of 240 degrees. The needle stays clear of the scale, so a new value redraws only the needle. */
import type { DialWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";
import { fractionOf } from "./gauge";

interface Dial extends Placed<DialWidget> {
  radius: number;
  centerX: number;
  centerY: number;
  tip: number[];
}

/** From the top to either end of the scale, which lies half a radius below the centre. */
const HALF_SWEEP = 120;

const tickStart = (dial: Dial): number => dial.radius - 2 - (dial.radius >> 3);

const pointAt = (dial: Dial, fraction: number, distance: number): number[] => {
  const angle = ((2 * fraction - 1) * HALF_SWEEP * Math.PI) / 180;
  // Espruino rounds a half in its own way, and a sine of 30 degrees is not exact.
  return [
    Math.floor(dial.centerX + distance * Math.sin(angle) + 0.501),
    Math.floor(dial.centerY - distance * Math.cos(angle) + 0.501),
  ];
};

/** From this one down. */
const drawTicks = (dial: Dial, index: number): void => {
  const inner = pointAt(dial, index / (dial.ticks! - 1), tickStart(dial));
  const outer = pointAt(dial, index / (dial.ticks! - 1), dial.radius);
  dial.painter.display.drawLine(inner[0], inner[1], outer[0], outer[1], dial.level);
  if (index) dial.painter.later(drawTicks, dial, index - 1);
};

const drawScale = (dial: Dial): void => {
  dial.painter.display.drawArc(dial.centerX, dial.centerY, dial.radius, -HALF_SWEEP, HALF_SWEEP, dial.level);
  if (dial.ticks) dial.painter.later(drawTicks, dial, dial.ticks - 1);
};

export const paintDial = (dial: Dial, value: unknown): void => {
  const display = dial.painter.display;
  dial.radius = Math.min((dial.width - 1) >> 1, Math.floor((dial.height - 2) / 1.5));
  const x = (dial.centerX = dial.x + ((dial.width - 1) >> 1));
  const y = (dial.centerY = dial.y + dial.radius);
  const old = dial.tip;
  const tip = (dial.tip = pointAt(dial, fractionOf(dial, value), tickStart(dial) - 2));
  if (dial.isBlank) dial.painter.later(drawScale, dial);
  else if (tip[0] == old[0] && tip[1] == old[1]) return;
  else display.drawLine(x, y, old[0], old[1], dial.background);
  display.drawLine(x, y, tip[0], tip[1], dial.level);
  display.fillRect(x - 1, y - 1, 3, 3, dial.level);
};

/** Boxes with round corners, as runs of pixels. A corner holds the pixels whose centres lie within half a pixel beyond its radius. */
import { fail, FAR } from "../../extension";
import type { GraphicDisplay } from "../../types/display";

/**
 * Draws the rows that lie 1 to `radius` above (`sign` -1) or below (1) the corners' centres, which are at `left` and `right` on row `y`.
 * It visits only rows in sight, and those of equal width together.
 */
const cap = (
  display: GraphicDisplay,
  left: number,
  right: number,
  y: number,
  sign: number,
  radius: number,
  filled: boolean,
  level?: number,
): void => {
  const square = (radius + 0.5) * (radius + 0.5);
  const reachAt = (distance: number): number => Math.floor(Math.sqrt(square - distance * distance));
  const toTop = -y * sign;
  const toBottom = (display.height - 1 - y) * sign;
  const farthest = Math.min(radius, Math.max(toTop, toBottom));
  for (let near = Math.max(1, Math.min(toTop, toBottom)); near <= farthest;) {
    const reach = reachAt(near);
    const far = Math.max(near, reachAt(reach));
    const top = sign < 0 ? y - far : y + near;
    const rows = far - near + 1;
    const across = right - left + 2 * reach + 1;
    if (filled) {
      display.fillRect(left - reach, top, across, rows, level);
    } else {
      const step = far < radius ? reach - reachAt(far + 1) : across;
      if (rows > 1) {
        display.fillRect(left - reach, top, 1, rows, level);
        display.fillRect(right + reach, top, 1, rows, level);
      }
      if (rows < 2 || step > 1) {
        display.fillRect(left - reach, y + sign * far, step, 1, level);
        if (far < radius) display.fillRect(right + reach + 1 - step, y + sign * far, step, 1, level);
      }
    }
    near = far + 1;
  }
};

export const checkRadius = (radius: number): void => {
  if (radius >= FAR) fail("a radius must be below " + FAR);
};

export const roundedBox = (
  display: GraphicDisplay,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  filled: boolean,
  level?: number,
): void => {
  x = Math.floor(x);
  y = Math.floor(y);
  width = Math.floor(width);
  height = Math.floor(height);
  if (!(width > 0 && height > 0 && x < display.width && y < display.height && x + width > 0 && y + height > 0)) return;
  radius = radius >= 1 ? Math.floor(Math.min(radius, (width - 1) / 2, (height - 1) / 2)) : 0;
  checkRadius(radius);
  if (filled) {
    display.fillRect(x, y + radius, width, height - 2 * radius, level);
  } else {
    display.fillRect(x, y + radius, 1, height - 2 * radius, level);
    display.fillRect(x + width - 1, y + radius, 1, height - 2 * radius, level);
  }
  if (radius) {
    cap(display, x + radius, x + width - 1 - radius, y + radius, -1, radius, filled, level);
    cap(display, x + radius, x + width - 1 - radius, y + height - 1 - radius, 1, radius, filled, level);
  } else if (!filled) {
    display.fillRect(x, y, width, 1, level);
    display.fillRect(x, y + height - 1, width, 1, level);
  }
};

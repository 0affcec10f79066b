import { GRAY, LONG_RUNS, ODD_ROW } from "../features";
import { fail } from "../hal/errors";
import type { Changes } from "./changes.kaluma";
import { FAR, TOO_FAR } from "./images";
import { clamp, type Painter } from "./painter.kaluma";
import { LONGEST_SIDE, shorten } from "./shorten";
import type { Drawing, View } from "./types";

/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;
/** The gray bundle has no room for `shorten`, and walks far lines as it does gray ones. */
const SHORTENS = LONG_RUNS || !GRAY;

export const lineMethod =
  (painter: Painter, place: Changes["place"], view: View): Drawing["drawLine"] =>
  (x0, y0, x1, y1, level) => {
    const { floor, abs, min } = Math;
    const { gc } = painter;
    const { full, turns } = view;
    const across = abs((x1 = floor(x1)) - (x0 = floor(x0)));
    const down = abs((y1 = floor(y1)) - (y0 = floor(y0)));
    const reach = Math.max(abs(x0), abs(y0), abs(x1), abs(y1));
    const straight = !(across && down);
    const gray = GRAY && full > 1;
    const shiftX = ODD_ROW ? view.shiftX : 0;
    const shiftY = ODD_ROW ? view.shiftY : 0;
    if (reach >= FAR) fail(TOO_FAR);
    if (
      reach != reach ||
      !place(min(x0, x1), min(y0, y1), across + 1, down + 1, straight && painter.fill, level) ||
      straight
    )
      return;
    level = clamp(level, full);
    painter.turn(turns);
    if (!gray && (reach < NEAR || SHORTENS)) {
      if (SHORTENS && reach >= NEAR) {
        const ends = shorten(x0, y0, x1, y1);
        x0 = ends[0];
        y0 = ends[1];
        x1 = ends[2];
        y1 = ends[3];
      }
      gc.setColor(level);
      return ODD_ROW ? gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY) : gc.drawLine(x0, y0, x1, y1);
    }
    // The firmware's pixels, but only those in sight: u walks the longer axis upwards, and v is the other.
    const steep = down > across;
    const u0 = steep ? min(y0, y1) : min(x0, x1);
    const v0 = steep ? (y1 < y0 ? x1 : x0) : x1 < x0 ? y1 : y0;
    const direction = x1 < x0 == y1 < y0 ? 1 : -1;
    const rise = min(across, down);
    const run = across + down - rise;
    const last = min(u0 + run + 1, LONGEST_SIDE);
    // A gray line is drawn pixel by pixel, once for each plane. Half of the turns reverse the planes.
    for (let plane = +gray + 1; plane--;) {
      const color = gray ? level & (!(turns % 3) == !plane ? 2 : 1) : level;
      for (let u = u0 < 0 ? 0 : u0; u < last; u++) {
        const v = v0 + floor(((u - u0) * rise + (run - 1) / 2) / run) * direction;
        x1 = steep ? v : u;
        y1 = steep ? u : v;
        if (gray && turns & 1) y1 += y1 + plane;
        else if (gray) x1 += x1 + plane;
        if (abs(v) < LONGEST_SIDE) gc.setPixel(x1, y1, color);
      }
    }
  };

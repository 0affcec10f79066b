import { GRAY } from "../features";
import type { Changes } from "./changes.kaluma";
import { FAR, tooFar } from "./images";
import { clamp, type Painter } from "./painter.kaluma";
import type { Drawing, View } from "./types";

/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;
const LONGEST_SIDE = 192;

export const lineMethod = ({ gc, turn, fill }: Painter, place: Changes["place"], { turns, full, scaleX, scaleY, shiftX, shiftY }: View): Drawing["drawLine"] =>
  (x0, y0, x1, y1, level) => {
    const { floor, abs, min } = Math;
    let run = (x1 = floor(x1)) - (x0 = floor(x0));
    let rise = (y1 = floor(y1)) - (y0 = floor(y0));
    const reach = Math.max(abs(x0), abs(y0), abs(x1), abs(y1));
    const straight = !(run && rise);
    if (!(reach < FAR)) return tooFar(x0, y0, x1, y1);
    if (!place(min(x0, x1), min(y0, y1), abs(run) + 1, abs(rise) + 1, straight && fill, level) || straight) return;
    const gray = GRAY && full > 1;
    level = clamp(level, full);
    turn(turns);
    if (!gray && reach < NEAR) {
      gc.setColor(level);
      return gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
    }
    // The firmware's pixels, but only those in sight: u walks the longer axis upwards, and v is the other.
    const steep = abs(rise) > abs(run);
    const back = (steep ? rise : run) < 0;
    const u0 = steep ? min(y0, y1) : min(x0, x1);
    const v0 = steep ? (back ? x1 : x0) : back ? y1 : y0;
    const direction = run * rise < 0 ? -1 : 1;
    const longer = abs(steep ? rise : run);
    rise = abs(steep ? run : rise);
    run = min(u0 + longer + 1, LONGEST_SIDE);
    // A gray line is drawn pixel by pixel, once for each plane. Half of the turns reverse the planes.
    for (let plane = +gray; plane >= 0; plane--) {
      gc.setFillColor(gray ? level & (!(turns % 3) == !plane ? 2 : 1) : level);
      for (let u = u0 < 0 ? 0 : u0, end; u < run; u = end) {
        const steps = floor(((u - u0) * rise + (longer - 1) / 2) / longer);
        const v = v0 + steps * direction;
        end = gray ? u + 1 : min(run, u0 + 1 + floor(((steps + 0.5) * longer) / rise));
        x1 = steep ? v : u;
        y1 = steep ? u : v;
        if (gray) {
          x1 = x1 * scaleX + (scaleX - 1) * plane;
          y1 = y1 * scaleY + (scaleY - 1) * plane;
        }
        if (v >= 0 && v < LONGEST_SIDE) gc.fillRect(x1 + shiftX, y1 + shiftY, steep ? 1 : end - u, steep ? end - u : 1);
      }
    }
  };

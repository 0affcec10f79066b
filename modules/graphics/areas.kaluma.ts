/** The gate that all drawing passes: it clips the user's rectangles, notes them as changed, and turns them. @seldom */
import type { Changes } from "./changes.kaluma";
import type { Geometry } from "./types";

/** Gets a box in the controller's axes. It is `cut` where the clip rectangle took a part of it away. */
export type Action<Value, Result = void> = (
  left: number,
  top: number,
  right: number,
  bottom: number,
  value: Value,
  cut?: boolean,
) => Result;

export interface Areas {
  /** Left, top, right and bottom of the clip rectangle in the user's axes. Only `setClip` changes it. */
  readonly clip: readonly number[];
  /** Takes whole numbers within the glass. */
  setClip(left: number, top: number, right: number, bottom: number): void;
  /** Where any of the user's rectangle is within the clip rectangle, notes that part and runs the action on it. */
  place<Value, Result>(
    action: Action<Value, Result>,
    x: number,
    y: number,
    width: number,
    height: number,
    value?: Value,
  ): Result | undefined;
  /** Runs the action on a box in the user's axes, as it is. */
  onTurned<Value, Result>(
    action: Action<Value, Result>,
    left: number,
    top: number,
    right: number,
    bottom: number,
    value?: Value,
    cut?: boolean,
  ): Result;
  /** @internal Whether the whole frame will go out and nothing is clipped, so that drawing need not pass this gate. */
  free: boolean;
  /** @internal For a call that `free` would have spared the gate. Enough of them set it. Gives true. */
  charge(): true;
  /** @internal Notes whole pages in the controller's axes as changed, unless a clip rectangle is set. Gives whether it did. */
  touchPages(top: number, bottom: number): boolean;
  /** @internal Whether the user's rectangle of whole numbers is within the clip rectangle, and is noted already. */
  isOpen(x: number, y: number, width: number, height: number): boolean;
  /** @internal */
  send(all?: boolean): void;
}

const NOWHERE = 999;

export const createAreas = ({ width, height, turns }: Geometry, { add, charge, send }: Changes): Areas => {
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  const clip = [0, 0, across, down];
  const floor = Math.floor;
  let clipped = false;
  /** Whether the whole frame will go out. */
  let whole = false;
  // The area that changes are joining. It lies within the clip rectangle, and is all of that while `whole` is set.
  let openLeft = NOWHERE;
  let openTop = NOWHERE;
  let openRight = 0;
  let openBottom = 0;

  const onTurned: Areas["onTurned"] = (action, left, top, right, bottom, value, cut) =>
    !turns
      ? action(left, top, right, bottom, value!, cut)
      : turns == 2
        ? action(width - right, height - bottom, width - left, height - top, value!, cut)
        : turns > 1
          ? action(top, height - right, bottom, height - left, value!, cut)
          : action(width - bottom, left, width - top, right, value!, cut);
  const closeArea = (): void => {
    if (!whole && openRight) whole = onTurned(add, openLeft, openTop, openRight, openBottom);
    if (whole) {
      openLeft = clip[0];
      openTop = clip[1];
      openRight = clip[2];
      openBottom = clip[3];
      areas.free = !clipped;
    } else {
      openLeft = openTop = NOWHERE;
      openRight = openBottom = 0;
    }
  };
  const place: Areas["place"] = (action, x, y, wide, high, value) => {
    let left = x | 0;
    let top = y | 0;
    let right = left + (wide | 0);
    let bottom = top + (high | 0);
    let cut = false;
    const limit = clip;
    // Within the clip rectangle nothing is negative or huge, so the above has rounded down.
    if (!(x >= limit[0] && y >= limit[1] && wide <= limit[2] - x && high <= limit[3] - y)) {
      // On the RP2040 a sum with NaN is infinite.
      if (!(wide > 0 && high > 0)) return;
      left = floor(x);
      top = floor(y);
      right = left + floor(wide);
      bottom = top + floor(high);
      cut = clipped;
      if (left < limit[0]) left = limit[0];
      if (top < limit[1]) top = limit[1];
      if (right > limit[2]) right = limit[2];
      if (bottom > limit[3]) bottom = limit[3];
    }
    if (!(left < right && top < bottom && wide > 0 && high > 0)) return;
    if (!whole) {
      if (openRight && (left > openRight || right < openLeft || top > openBottom || bottom < openTop)) closeArea();
      if (left < openLeft) openLeft = left;
      if (top < openTop) openTop = top;
      if (right > openRight) openRight = right;
      if (bottom > openBottom) openBottom = bottom;
    }
    return turns
      ? onTurned(action, left, top, right, bottom, value, cut)
      : action(left, top, right, bottom, value!, cut);
  };

  const areas: Areas = {
    clip,
    onTurned,
    setClip: (left, top, right, bottom) => {
      clip.splice(0, 4, left, top, right, bottom);
      clipped = right - left < across || bottom - top < down;
      closeArea();
    },
    send: (all) => {
      if (all) whole = true;
      send(whole || (openRight > 0 && onTurned(add, openLeft, openTop, openRight, openBottom)));
      areas.free = whole = false;
      openLeft = openTop = NOWHERE;
      openRight = openBottom = 0;
    },
    charge: () => {
      if (clipped) return true;
      whole = whole || charge();
      if (whole) closeArea();
      return true;
    },
    touchPages: (top, bottom) => {
      if (clipped) return false;
      if (whole) return true;
      whole = bottom - top == height || add(0, top, width, bottom);
      if (whole) closeArea();
      return true;
    },
    place,
    isOpen: (x, y, wide, high) => x >= openLeft && y >= openTop && x + wide <= openRight && y + high <= openBottom,
    free: false,
  };
  return areas;
};

/** The gate that all drawing passes: it clips the user's rectangles, notes them as changed, and turns them. */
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
  /** @internal Notes the whole frame as changed, unless a clip rectangle is set. Gives whether it did. */
  touchAll(): boolean;
  /** @internal Makes `setPixel` from a function that draws a pixel which is clipped and noted. */
  pixelMethod(plot: (x: number, y: number, level?: number) => void): (x: number, y: number, level?: number) => void;
  /** @internal */
  send(all?: boolean): void;
}

const NOWHERE = 999;

export const createAreas = ({ width, height, turns }: Geometry, { add, send }: Changes): Areas => {
  const across = turns & 1 ? height : width;
  const down = width + height - across;
  const clip = [0, 0, across, down];
  const floor = Math.floor;
  let clipped = false;
  /** Whether the whole frame will go out. */
  let whole = false;
  // The area that changes are joining. It lies within the clip rectangle, and is all of that while `whole` is set.
  // So what is drawn within it needs neither clipping nor noting.
  let openLeft = NOWHERE;
  let openTop = NOWHERE;
  let openRight = 0;
  let openBottom = 0;

  const onTurned: Areas["onTurned"] = (action, left, top, right, bottom, value, cut) =>
    turns & 1
      ? turns > 1
        ? action(top, height - right, bottom, height - left, value!, cut)
        : action(width - bottom, left, width - top, right, value!, cut)
      : turns
        ? action(width - right, height - bottom, width - left, height - top, value!, cut)
        : action(left, top, right, bottom, value!, cut);
  const closeArea = (): void => {
    whole = whole || (openRight > 0 && onTurned(add, openLeft, openTop, openRight, openBottom));
    openLeft = whole ? clip[0] : NOWHERE;
    openTop = whole ? clip[1] : NOWHERE;
    openRight = whole ? clip[2] : 0;
    openBottom = whole ? clip[3] : 0;
  };
  const place: Areas["place"] = (action, x, y, wide, high, value) => {
    if (!(wide > 0 && high > 0)) return;
    // Whole numbers are the rule, and spare four calls.
    const exact = x === (x | 0) && y === (y | 0) && wide === (wide | 0) && high === (high | 0);
    let left = exact ? x : floor(x);
    let top = exact ? y : floor(y);
    let right = left + (exact ? wide : floor(wide));
    let bottom = top + (exact ? high : floor(high));
    let cut = false;
    if (!(exact && left >= openLeft && top >= openTop && right <= openRight && bottom <= openBottom)) {
      const limit = clip;
      if (left < limit[0] || top < limit[1] || right > limit[2] || bottom > limit[3]) {
        cut = clipped;
        if (left < limit[0]) left = limit[0];
        if (top < limit[1]) top = limit[1];
        if (right > limit[2]) right = limit[2];
        if (bottom > limit[3]) bottom = limit[3];
      }
      if (!(left < right && top < bottom)) return;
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

  return {
    clip,
    place,
    onTurned,
    setClip: (left, top, right, bottom) => {
      clip.splice(0, 4, left, top, right, bottom);
      clipped = right - left < across || bottom - top < down;
      closeArea();
    },
    touchAll: () => {
      if (clipped) return false;
      whole = true;
      closeArea();
      return true;
    },
    pixelMethod: (plot) => (x, y, level) => {
      if ((x >= openLeft && y >= openTop && x < openRight && y < openBottom) || place(inSight, x, y, 1, 1))
        plot(x | 0, y | 0, level);
    },
    send: (all) => {
      if (!whole) closeArea();
      send((whole = whole || !!all));
      whole = false;
      openLeft = openTop = NOWHERE;
      openRight = openBottom = 0;
    },
  };
};

const inSight = (): boolean => true;

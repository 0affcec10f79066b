/** Where text, lines and shapes are drawn: in the frame where the firmware can do that, and else on a stencil. */
import type { Action, Areas } from "./areas.kaluma";
import { pageCount } from "./pages";
import { DARKEST, type Painter } from "./painter.kaluma";
import type { Geometry } from "./types";

/** The user's point is at (x × scaleX + shiftX, y × scaleY + shiftY) in `gc`. Draw in `color`, within the box asked for. */
export interface Pen {
  gc: Kaluma.Context;
  readonly shiftX: number;
  readonly shiftY: number;
  readonly scaleX: number;
  readonly scaleY: number;
  color: number;
  /** A stencil has this. Call it last, to give the level to what was drawn. */
  finish?: () => void;
}

/** Actions that take the user's level. */
export interface Pens {
  readonly anyPen: Action<number | undefined, Pen>;
  /** Gives a pen whose scale is 1. */
  readonly finePen: Action<number | undefined, Pen>;
  /** @internal The frame's own pen. */
  readonly direct: Pen;
  /** @internal Runs `anyPen` on the user's rectangle of whole numbers. */
  penFor(x: number, y: number, width: number, height: number, level?: number): Pen | undefined;
}

export const createPens = (
  { width, height, planes, turns }: Geometry,
  painter: Painter,
  { place, isOpen }: Areas,
): Pens => {
  const { turn, shade, scratch, stamp } = painter;
  const pages = pageCount(height);
  // A context has whole pages. Turned, the unused rows may come first.
  const createPen = (pixelColumns: number): { -readonly [Key in keyof Pen]: Pen[Key] } => {
    const rows = pages * 8 - height;
    return {
      finish: undefined,
      color: 1,
      scaleY: turns & 1 ? pixelColumns : 1,
      scaleX: turns & 1 ? 1 : pixelColumns,
      shiftY: turns == 2 ? rows : 0,
      shiftX: turns == 3 ? rows : 0,
      gc: turn(0),
    };
  };
  const direct = createPen(planes);
  const stencil = createPen(1);
  const stencilPen: Pens["anyPen"] = (left, top, right, bottom, level, cut) => {
    const gc = (stencil.gc = scratch(turns, undefined, true));
    // Marks fill only half of a context that has two planes, and the other half may come first too.
    if (turns == 1) stencil.shiftY = gc.buffer.length / pages - width;
    if (turns == 2) stencil.shiftX = gc.buffer.length / pages - width;
    stencil.finish = stamp.bind(0, left, top, right, bottom, shade(level), cut, planes > 1);
    return stencil;
  };
  const anyPen: Pens["anyPen"] = (left, top, right, bottom, level, cut) => {
    const tone = level === undefined ? DARKEST : shade(level);
    if (cut || tone % DARKEST) return stencilPen(left, top, right, bottom, level, cut);
    if (painter.turned != turns) turn(turns);
    direct.color = tone;
    return direct;
  };
  return {
    anyPen,
    finePen: planes > 1 ? stencilPen : anyPen,
    direct,
    penFor: (x, y, wide, high, level) => {
      const tone = level === undefined ? DARKEST : shade(level);
      if (tone % DARKEST || !(wide > 0 && isOpen(x, y, wide, high))) return place(anyPen, x, y, wide, high, level);
      if (painter.turned != turns) turn(turns);
      direct.color = tone;
      return direct;
    },
  };
};

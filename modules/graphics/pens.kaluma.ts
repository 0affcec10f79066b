/** Where text, lines and shapes are drawn: in the frame where the firmware can do that, and else on a stencil. */
import type { Action } from "./areas.kaluma";
import { pageCount } from "./images";
import type { Painter } from "./painter.kaluma";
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
}

export const createPens = (
  { width, height, planes, turns }: Geometry,
  { turn, shade, scratch, stamp }: Painter,
): Pens => {
  // A context has whole pages, and in gray its marks fill only half of its columns. Turned, the unused part may come first.
  const createPen = (pixelColumns: number): Pen => {
    const columns = width * (planes - pixelColumns);
    const rows = pageCount(height) * 8 - height;
    return {
      finish: undefined,
      color: 1,
      scaleY: turns & 1 ? pixelColumns : 1,
      scaleX: turns & 1 ? 1 : pixelColumns,
      shiftY: [0, columns, rows, 0][turns],
      shiftX: [0, 0, columns, rows][turns],
      gc: turn(0),
    };
  };
  const direct = createPen(planes);
  const stencil = createPen(1);
  const stencilPen: Pens["anyPen"] = (left, top, right, bottom, level, cut) => {
    stencil.gc = scratch(turns);
    stencil.finish = stamp.bind(0, left, top, right, bottom, shade(level), cut, planes > 1, 0, 0);
    return stencil;
  };
  const anyPen: Pens["anyPen"] = (left, top, right, bottom, level, cut) => {
    const tone = shade(level);
    if (cut || tone % 3) return stencilPen(left, top, right, bottom, level, cut);
    turn(turns);
    direct.color = tone;
    return direct;
  };
  return { anyPen, finePen: planes > 1 ? stencilPen : anyPen, direct };
};

/** Draws one of the user's pixels in the frame, as it is. */
export const plotter = (
  { planes, turns }: Geometry,
  { turn, shade }: Painter,
  { shiftX, shiftY, scaleX, scaleY }: Pen,
): ((x: number, y: number, level?: number) => void) => {
  // Turns 1 and 2 run against the controller's x axis, so that a pixel's low bit comes first.
  const firstBit = turns % 3 ? 1 : 2;
  return planes > 1
    ? (x, y, level) => {
        const gc = turn(turns);
        const tone = shade(level);
        gc.setPixel(x * scaleX + shiftX, y * scaleY + shiftY, tone & firstBit);
        gc.setPixel((x + 1) * scaleX - 1 + shiftX, (y + 1) * scaleY - 1 + shiftY, tone & ~firstBit);
      }
    : (x, y, level) => turn(turns).setPixel(x + shiftX, y + shiftY, level! < 1 ? 0 : 1);
};

/** Single pixels, with as little JavaScript as they allow. @startup */
import type { Areas } from "./areas.kaluma";
import type { Painter } from "./painter.kaluma";
import type { Pen } from "./pens.kaluma";
import type { Drawing, Geometry } from "./types";

export const pixelWriter = (
  { width, height, planes, turns }: Geometry,
  { turn, shade }: Painter,
  areas: Areas,
  { shiftX, shiftY, scaleX, scaleY }: Pen,
): Drawing["setPixel"] => {
  const { place, charge } = areas;
  const across = turns & 1 ? height : width;
  const down = turns & 1 ? width : height;
  // Turns 1 and 2 run against the controller's x axis, so that a pixel's low bit comes first.
  const firstBit = turns % 3 ? 1 : 2;
  return planes > 1
    ? (x, y, level) => {
        if (!(x >= 0 && y >= 0 && x < across && y < down && (areas.free || place(charge, x, y, 1, 1)))) return;
        const gc = turn(turns);
        const tone = shade(level);
        const left = (x | 0) * scaleX + shiftX;
        const top = (y | 0) * scaleY + shiftY;
        gc.setPixel(left, top, tone & firstBit);
        gc.setPixel(left + scaleX - 1, top + scaleY - 1, tone & ~firstBit);
      }
    : (x, y, level) => {
        if (x >= 0 && y >= 0 && x < across && y < down && (areas.free || place(charge, x, y, 1, 1)))
          turn(turns).setPixel((x | 0) + shiftX, (y | 0) + shiftY, level! < 1 ? 0 : 1);
      };
};

export const pixelReader = (
  { width, height, planes, turns }: Geometry,
  frame: Uint8Array,
  { onTurned }: Areas,
): Drawing["getPixel"] => {
  const across = turns & 1 ? height : width;
  const down = turns & 1 ? width : height;
  const read = (left: number, top: number): number => {
    const at = ((top >> 3) * width + left) * planes;
    const high = (frame[at] >> (top & 7)) & 1;
    return planes > 1 ? high * 2 + ((frame[at + 1] >> (top & 7)) & 1) : high;
  };
  return (x, y) =>
    x >= 0 && y >= 0 && x < across && y < down ? onTurned(read, x | 0, y | 0, (x | 0) + 1, (y | 0) + 1) : 0;
};

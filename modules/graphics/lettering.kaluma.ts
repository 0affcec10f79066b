/** `drawText`: it passes a text to the stage that draws, or draws a short line of ASCII in the built-in font. @seldom */
import defer * as ownFont from "./built-in-font.kaluma";
import { Cell } from "./cell";
import { firmwareFont, useFont } from "./firmware-font.kaluma";
import defer * as longText from "./long-text.kaluma";
import type { ContextSurface } from "./surface.kaluma";
import type { Drawing, GraphicCore } from "./types";

/** With `isEncoded`, the text is a run of the built-in font's codes. */
export type DrawRun = (
  x: number,
  y: number,
  text: unknown,
  level?: number,
  background?: number,
  isEncoded?: boolean,
) => void;

/** A mask for the coordinates that the firmware can take as they are. */
const NEAR = 255;
const LAST_LATIN = "\xff";

export const textMethod = (core: GraphicCore, fillRect: Drawing["fillRect"]): Drawing["drawText"] => {
  const surface = core.surface as ContextSurface;
  const stages = core.stages || (core.stages = {});
  const turns = core.geometry.turns;
  const beyondAscii = /[^ -~]/;
  const shared = firmwareFont;
  const { areas, painter, pen: penFor } = surface;
  const { gc: frameContext, scaleX, scaleY, shiftX, shiftY } = surface.pens.direct;
  let lastLevel: number | undefined;
  const drawText: DrawRun = (x, y, value, level, background, isEncoded) => {
    if (stages.face) return stages.face.draw!(x, y, value, level, background);
    const text = "" + value;
    const isNear = x === (x & NEAR) && y === (y & NEAR);
    if (!isNear) {
      x = Math.floor(x);
      y = Math.floor(y);
    }
    const foreign = !isEncoded && beyondAscii.exec(text);
    if (foreign && foreign[0] > LAST_LATIN && stages.repertoire)
      return stages.repertoire.builtInFace().draw!(x, y, text, level, background);
    if (foreign || (text.length > Cell.MostInRun && !isEncoded))
      return longText.drawLines(drawText, stages, surface.clip, x, y, text, level, background);
    if (background !== undefined && background > -Infinity)
      fillRect(x, y, text.length * Cell.Width, Cell.Height, background);
    // Once the whole frame will go out, a line in the level of the last needs neither clipping, noting nor settings.
    if (isNear && areas.free && level === lastLevel && shared.readyFor == frameContext && painter.turned == turns)
      return frameContext.drawText(x * scaleX + shiftX, y * scaleY + shiftY, text);
    const pen = penFor(x, y, text.length * Cell.Width, Cell.Height, level);
    if (!pen) return;
    const gc = pen.gc;
    if (shared.readyFor != gc) {
      useFont(gc, ownFont.builtIn);
      gc.setFontScale(pen.scaleX, pen.scaleY);
      shared.readyFor = gc;
    }
    lastLevel = level;
    gc.setFontColor(pen.color);
    gc.drawText(x * pen.scaleX + pen.shiftX, y * pen.scaleY + pen.shiftY, text);
    if (pen.finish) pen.finish();
  };
  return drawText;
};

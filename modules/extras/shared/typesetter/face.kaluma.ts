/** Draws and measures text in a typeface, a run at a time, with the firmware's `drawText` and `measureText`. */
import type { ContextSurface, DotStages, Face, GraphicCore, Pen } from "../../../extension";
import type { TextSize } from "../../../types/lcm-text";
import defer * as lines from "./lines.kaluma";
import defer * as rulers from "./ruler.kaluma";
import defer * as smoothing from "./smooth.kaluma";
import defer * as turning from "./turned.kaluma";
import type { ContextTypeface } from "./typeface.kaluma";

/** A rectangle in the user's axes. */
export type Box = [left: number, top: number, width: number, height: number];

/** In cells at scale 1. The firmware's coordinates have 16 bits, which must hold a run of the widest glyphs in gray. */
const LONGEST_RUN = 62;

export type { RunFace };

/** That of the run which is being drawn. A new one each time would soon cost a collection. */
const box: Box = [0, 0, 0, 0];

class RunFace implements Face {
  declare readonly lineHeight: number;
  declare readonly baseline: number;
  /** The most characters in a run. */
  declare readonly longest: number;
  declare readonly stages: DotStages;
  declare readonly surface: ContextSurface;

  constructor(
    readonly core: GraphicCore,
    readonly typeface: ContextTypeface,
    readonly scale: number,
    readonly turns: number,
  ) {
    this.lineHeight = typeface.height * scale;
    this.baseline = typeface.baseline * scale;
    this.longest = Math.min((LONGEST_RUN / scale) | 0, typeface.capacity);
    this.stages = core.stages!;
    this.surface = core.surface as ContextSurface;
  }

  draw(x: number, y: number, value: unknown, level?: number, background?: number): void {
    const text = "" + value;
    if (x !== (x | 0)) x = Math.floor(x);
    if (y !== (y | 0)) y = Math.floor(y);
    const codes = text.length > this.longest ? undefined : this.encode(text);
    if (codes === undefined) lines.drawLines(this, x, y, text, level, background);
    else this.drawRun(x, y, 0, 0, text, codes, level, background);
  }

  measure(value: unknown): TextSize {
    const text = "" + value;
    const codes = text.length > this.longest ? undefined : this.encode(text);
    return codes === undefined
      ? rulers.measureLines(this, text)
      : { width: this.widthOf(codes), height: this.lineHeight };
  }

  encode(run: string): string | undefined {
    return this.typeface.foreign.exec(run) ? this.typeface.encode(run, this.stages) : run;
  }

  /** It loads the glyphs too. */
  widthOf(codes: string): number {
    return this.typeface.widthOf(codes, this) * this.scale;
  }

  /** Draws a run that lies `across` and `down` from the text's first pixel, and gives its length in pixels. */
  drawRun(
    x: number,
    y: number,
    across: number,
    down: number,
    run: string,
    codes: string,
    level?: number,
    background?: number,
  ): number {
    const typeface = this.typeface;
    const length = typeface.widthOf(codes, this) * this.scale;
    const overhang = typeface.cell.overhang * this.scale;
    const isFilled = background !== undefined && background >= -Infinity;
    box[0] = x + across;
    box[1] = y + down;
    box[2] = length;
    box[3] = this.lineHeight;
    if (this.turns) turning.turnBox(box, x, y, this.turns);
    if (isFilled) this.surface.areas.place(this.surface.painter.fill, box[0], box[1], box[2], box[3], background);
    if (overhang) {
      box[this.turns & 1] -= overhang;
      box[2 + (this.turns & 1)] += 2 * overhang;
    }
    if (typeface.isSmooth && this.core.geometry.planes > 1) {
      smoothing.drawSmooth(this, box, run, level, isFilled && !overhang ? background : undefined);
    } else {
      const pen = this.surface.pen(box[0], box[1], box[2], box[3], level);
      if (pen) this.write(pen, pen.color, typeface.font, codes);
      if (pen && pen.finish) pen.finish();
    }
    return length;
  }

  /** Draws the run's codes. A woven font has the frame's own scale. */
  write(pen: Pen, color: number, font: Kaluma.Font, codes: string, isWoven?: boolean): void {
    const gc = pen.gc;
    const scaleX = isWoven ? 1 : this.scale * pen.scaleX;
    const scaleY = isWoven ? 1 : this.scale * pen.scaleY;
    this.surface.useFont(gc, font);
    gc.setFontColor(color);
    if (this.turns) return turning.drawTurned(pen, box, this.turns, codes, scaleX, scaleY);
    gc.setFontScale(scaleX, scaleY);
    gc.drawText(box[0] * pen.scaleX + pen.shiftX, box[1] * pen.scaleY + pen.shiftY, codes);
  }
}

export const createFace = (core: GraphicCore, typeface: ContextTypeface, scale: number, turns: number): RunFace =>
  new RunFace(core, typeface, scale, turns);

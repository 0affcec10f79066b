/** Draws and measures text in a typeface, a run at a time, with the firmware's `drawText` and `measureText`. */
import { type ContextSurface, coreOf, type DotStages, type GraphicCore, isGray, type Pen } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import type { ContextFace } from "../shared/dots.kaluma";
import { linesOf, measureWith } from "../shared/metrics";
import { dotStages } from "../shared/stages";
import { blendText, type PlaneWriter } from "./blend.kaluma";
import { useFont } from "./shared-font.kaluma";
import type { Typeface } from "./typeface.kaluma";

export { prepare, type Typeface } from "./typeface.kaluma";

/** In cells at scale 1. The firmware's coordinates have 16 bits, which must hold a run of the widest glyphs in gray. */
const LONGEST_RUN = 62;
const RETURNS = /\r/g;

class RunFace implements ContextFace {
  declare readonly lineHeight: number;
  declare readonly baseline: number;
  declare private readonly longest: number;
  declare private readonly shared: DotStages;
  declare private readonly surface: ContextSurface;

  constructor(
    private readonly display: GraphicDisplay,
    private readonly typeface: Typeface,
    private readonly scale: number,
    readonly turns: number,
  ) {
    this.lineHeight = typeface.font.height * scale;
    this.baseline = typeface.baseline * scale;
    this.longest = (LONGEST_RUN / scale) | 0;
    this.shared = dotStages(display);
    this.surface = (coreOf(display) as GraphicCore).surface as ContextSurface;
  }

  draw(x: number, y: number, value: unknown, level?: number, background?: number): void {
    const text = "" + value;
    if (x !== (x | 0)) x = Math.floor(x);
    if (y !== (y | 0)) y = Math.floor(y);
    const typeface = this.typeface;
    // The low plane has codes of its own, and gets them a short run at a time.
    const codes =
      text.length <= this.longest &&
      (typeface.foreign.exec(text) ? !typeface.lowPlane && typeface.lastingCodes(text) : text);
    if (codes) this.drawRun(x, y, 0, 0, text, codes, level, background);
    else this.drawLines(x, y, text, level, background);
  }

  measure(value: unknown): TextSize {
    const text = "" + value;
    return text.length > this.longest || this.typeface.foreign.exec(text)
      ? measureWith(this, text)
      : { width: this.widthOf(text), height: this.lineHeight };
  }

  linesOf(text: unknown): string[] {
    return linesOf(this.composed("" + text));
  }

  advanceOf(character: string): number {
    return this.fitting(character, Infinity)[1];
  }

  fitting(line: string, room: number): [text: string, width: number] {
    let used = 0;
    for (let at = 0, run; at < line.length; at += run.length) {
      const codes = this.typeface.spell((run = this.runAt(line, at)), this.shared);
      let width = this.widthOf(codes);
      if (!(used + width <= room)) {
        // From an even share, which is seldom far off.
        let count = room > used ? ((codes.length * (room - used)) / width) | 0 : 0;
        while (used + this.widthOf(codes.substr(0, count + 1)) <= room) count++;
        while (used + (width = this.widthOf(codes.substr(0, count))) > room && count) count--;
        const length = run.length == codes.length ? count : Array.from(run).slice(0, count).join("").length;
        return [line.substr(0, at + length), used + width];
      }
      used += width;
    }
    return [line, used];
  }

  private composed(text: string): string {
    const compose = this.shared.decode;
    return compose ? compose(text, this.typeface.hasGlyph) : text;
  }

  private widthOf(codes: string): number {
    return this.typeface.widthOf(codes, this.shared) * this.scale;
  }

  /** As much of a line as the firmware can draw at once. */
  private runAt(line: string, at: number): string {
    const run = line.substr(at, this.longest);
    const { spares, foreign } = this.typeface;
    const length = run.length > spares && foreign.test(run) ? spares : run.length;
    return line.substr(at, line.codePointAt(at + length - 1)! > 0xffff ? length + 1 : length);
  }

  /** Only what is in sight takes time. */
  private drawLines(x: number, y: number, text: string, level?: number, background?: number): void {
    const { turns, lineHeight } = this;
    const clip = this.surface.clip;
    // How many pixels are in sight from the first one on: to the right, down, to the left and up.
    const reach = [clip[2] - x, clip[3] - y, x + 1 - clip[0], y + 1 - clip[1]];
    for (let start = 0, down = 0; start <= text.length && down < reach[(turns + 1) & 3]; down += lineHeight) {
      const end = text.indexOf("\n", start) + 1 || text.length + 1;
      const isAbove = down + lineHeight + reach[(turns + 3) & 3] <= 1;
      const line = isAbove ? "" : this.composed(text.slice(start, end - 1).replace(RETURNS, ""));
      for (let at = 0, across = 0, run; at < line.length && across < reach[turns]; at += run.length) {
        const codes = this.typeface.spell((run = this.runAt(line, at)), this.shared);
        across += this.drawRun(x, y, across, down, run, codes, level, background);
      }
      start = end;
    }
  }

  /** Draws a run that lies `across` and `down` from the text's first pixel, and gives its length in pixels. */
  private drawRun(
    x: number,
    y: number,
    across: number,
    down: number,
    run: string,
    codes: string,
    level?: number,
    background?: number,
  ): number {
    const { display, typeface, turns, lineHeight } = this;
    const length = typeface.widthOf(codes, this.shared) * this.scale;
    const sideways = turns & 1;
    if (turns > 1) across = 1 - across - length;
    if (turns % 3) down = 1 - down - lineHeight;
    const left = x + (sideways ? down : across);
    const top = y + (sideways ? across : down);
    const width = sideways ? lineHeight : length;
    const height = sideways ? length : lineHeight;
    if (background !== undefined && background >= -Infinity) display.fillRect(left, top, width, height, background);
    if (isGray(display) && typeface.lowPlane) {
      blendText(
        coreOf(display) as GraphicCore,
        left,
        top,
        width,
        height,
        level,
        this.planeWriter(run, left, top, width, height),
      );
    } else {
      const pen = this.surface.pen(left, top, width, height, level);
      if (pen) this.write(pen, pen.color, typeface, codes, left, top, width, height);
      if (pen && pen.finish) pen.finish();
    }
    return length;
  }

  private planeWriter(run: string, x: number, y: number, width: number, height: number): PlaneWriter {
    return (pen, lowBits) => {
      const plane = lowBits ? this.typeface.lowPlane!() : this.typeface;
      const codes = plane.spell(run, this.shared);
      plane.widthOf(codes, this.shared);
      this.write(pen, 1, plane, codes, x, y, width, height);
    };
  }

  /** Draws codes whose cells fill a rectangle of the user's. */
  private write(
    pen: Pen,
    color: number,
    typeface: Typeface,
    codes: string,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    const { gc, scaleX, scaleY } = pen;
    const { scale, turns } = this;
    const rotation = turns && gc.getRotation();
    x = x * scaleX + pen.shiftX;
    y = y * scaleY + pen.shiftY;
    // Each quarter turn of the context moves its origin to the next corner.
    for (let turn = 0; turn < turns; turn++) {
      const fromRight = gc.getWidth() - x - (turn & 1 ? height * scaleY : width * scaleX);
      x = y;
      y = fromRight;
      gc.setRotation((rotation + turn + 1) & 3);
    }
    useFont(gc, typeface.font);
    gc.setFontColor(color);
    gc.setFontScale(scale * (turns & 1 ? scaleY : scaleX), scale * (turns & 1 ? scaleX : scaleY));
    gc.drawText(x, y, codes);
    if (turns) gc.setRotation(rotation);
  }
}

/** Gives a function that makes a typeface the display's. Without one, the display's own font comes back. */
export const faceChooser = (
  display: GraphicDisplay,
): ((typeface: Typeface | undefined, scale: number, turns: number) => void) => {
  const shared = dotStages(display);
  return (typeface, scale, turns) => {
    shared.face = typeface && new RunFace(display, typeface, scale, turns);
  };
};

export const drawingMethods = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const shared = dotStages(display);
  const drawText = display.drawText;
  return {
    drawText: (x, y, text, level, background) => {
      const face = shared.face as ContextFace | undefined;
      if (face) face.draw(x, y, text, level, background);
      else drawText(x, y, text, level, background);
    },
  };
};

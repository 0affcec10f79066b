/** Draws and measures text in a typeface, a run at a time, with the firmware's `drawText` and `measureText`. */
import { type ContextSurface, coreOf, type GraphicCore, isGray, type Pen } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { ContextFace } from "../shared/dots.kaluma";
import { letteringOf } from "../shared/lettering";
import { linesOf, measureWith } from "../shared/metrics";
import { blendText } from "./blend.kaluma";
import { useFont } from "./shared-font.kaluma";
import type { Typeface } from "./typeface.kaluma";

export { prepare, type Typeface } from "./typeface.kaluma";

type Rectangle = [x: number, y: number, width: number, height: number];

/** The firmware's coordinates have 16 bits, and its time for a text grows with the square of the length. */
const LONGEST_RUN = 48;
const WIDEST_RUN = 16000;
const WIDEST_GLYPH = 255;
const floor = Math.floor;

/** Turns a rectangle clockwise about the pixel (0, 0). */
const turned = (box: Rectangle, turns: number): Rectangle =>
  turns ? turned([1 - box[1] - box[3], box[0], box[3], box[2]], turns - 1) : box;

/** Draws codes whose cells fill a rectangle of the user's, turned within it. */
const writeTurned = (pen: Pen, [x, y, width, height]: Rectangle, codes: string, scale: number, turns: number): void => {
  const { gc, scaleX, scaleY } = pen;
  const rotation = gc.getRotation();
  let box: Rectangle = [x * scaleX + pen.shiftX, y * scaleY + pen.shiftY, width * scaleX, height * scaleY];
  for (let turn = 1; turn <= turns; turn++) {
    box = [box[1], gc.getWidth() - box[0] - box[2], box[3], box[2]];
    gc.setRotation((rotation + turn) & 3);
  }
  gc.setFontScale(scale * (turns & 1 ? scaleY : scaleX), scale * (turns & 1 ? scaleX : scaleY));
  gc.drawText(box[0], box[1], codes);
  gc.setRotation(rotation);
};

const createFace = (display: GraphicDisplay, typeface: Typeface, scale: number, turns: number): ContextFace => {
  const shared = letteringOf(display);
  const core = coreOf(display) as GraphicCore;
  const surface = core.surface as ContextSurface;
  const { foreign, planeFonts, widthOf } = typeface;
  const lineHeight = typeface.height * scale;
  const longest = Math.min(LONGEST_RUN, floor(WIDEST_RUN / WIDEST_GLYPH / scale));
  const compose = (text: string): string =>
    shared.compose ? shared.compose(text, (point) => typeface.hasGlyph(point, shared)) : text;

  /** Visits the runs of a line, with their codes, until that gives true. */
  const eachRun = (line: string, visit: (codes: string, width: number, run: string) => boolean): void => {
    const plain = !foreign.test(line);
    const length = plain ? longest : Math.min(longest, typeface.spares);
    for (let at = 0, run; at < line.length; at += run.length) {
      run = line.substr(at, length + +(!plain && line.codePointAt(at + length - 1)! > 0xffff));
      const codes = plain ? run : typeface.spell(run, shared);
      if (visit(codes, widthOf(codes, shared) * scale, run)) return;
    }
  };
  /** Its cells fill this rectangle of the glass. */
  const drawRun = (
    x: number,
    y: number,
    width: number,
    height: number,
    codes: string,
    level?: number,
    background?: number,
  ): void => {
    if (background! >= -Infinity) display.fillRect(x, y, width, height, background);
    if (isGray(display) && planeFonts.length > 1) {
      const box: Rectangle = [x, y, width, height];
      return blendText(core, box, level, (pen, plane) => {
        useFont(pen.gc, planeFonts[plane]);
        writeTurned(pen, box, codes, scale, turns);
      });
    }
    const pen = surface.pen(x, y, width, height, level);
    if (!pen) return;
    const { gc, scaleX, scaleY } = pen;
    useFont(gc, planeFonts[0]);
    gc.setFontColor(pen.color);
    if (turns) {
      writeTurned(pen, [x, y, width, height], codes, scale, turns);
    } else {
      gc.setFontScale(scale * scaleX, scale * scaleY);
      gc.drawText(x * scaleX + pen.shiftX, y * scaleY + pen.shiftY, codes);
    }
    if (pen.finish) pen.finish();
  };
  /** Only what is in sight takes time. */
  const drawLines = (x: number, y: number, text: string, level?: number, background?: number): void => {
    const [left, top, right, bottom] = surface.clip;
    const sight = turned([left - x, top - y, right - left, bottom - top], -turns & 3);
    for (let start = 0, down = 0; start <= text.length && down < sight[1] + sight[3]; down += lineHeight) {
      const end = text.indexOf("\n", start) + 1 || text.length + 1;
      let across = 0;
      if (down + lineHeight > sight[1])
        eachRun(
          compose(
            text
              .slice(start, end - 1)
              .split("\r")
              .join(""),
          ),
          (codes, width) => {
            const box = turned([across, down, width, lineHeight], turns);
            drawRun(x + box[0], y + box[1], box[2], box[3], codes, level, background);
            return (across += width) >= sight[0] + sight[2];
          },
        );
      start = end;
    }
  };
  const fitting: ContextFace["fitting"] = (line, room) => {
    let start = "";
    let used = 0;
    eachRun(line, (codes, width, run) => {
      const fits = used + width <= room;
      if (!fits) {
        // From an even share, which is seldom far off.
        const widthTo = (count: number): number => widthOf(codes.substr(0, count), shared) * scale;
        let count = room > used ? floor((codes.length * (room - used)) / width) : 0;
        while (used + widthTo(count + 1) <= room) count++;
        while (used + (width = widthTo(count)) > room && count) count--;
        run = run.length == codes.length ? run.substr(0, count) : [...run].slice(0, count).join("");
      }
      start += run;
      used += width;
      return !fits;
    });
    return [start, used];
  };

  const face: ContextFace = {
    lineHeight,
    turns,
    fitting,
    advanceOf: (character) => fitting(character, Infinity)[1],
    linesOf: (text) => linesOf(compose("" + text)),
    measure: (value) => {
      const text = "" + value;
      return text.length > longest || foreign.test(text)
        ? measureWith(face, text)
        : { width: widthOf(text, shared) * scale, height: lineHeight };
    },
    draw: (x, y, value, level, background) => {
      const text = "" + value;
      if (turns || text.length > longest || foreign.test(text)) drawLines(floor(x), floor(y), text, level, background);
      else drawRun(floor(x), floor(y), widthOf(text, shared) * scale, lineHeight, text, level, background);
    },
  };
  return face;
};

/** Without a typeface, the display's own font comes back. */
export const chooseFace = (
  display: GraphicDisplay,
  typeface: Typeface | undefined,
  scale: number,
  turns: number,
): void => {
  letteringOf(display).face = typeface && createFace(display, typeface, scale, turns);
};

export const drawingMethods = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const shared = letteringOf(display);
  const drawText = display.drawText;
  return {
    drawText: (x, y, text, level, background) =>
      (shared.face ? (shared.face as ContextFace).draw : drawText)(x, y, text, level, background),
  };
};

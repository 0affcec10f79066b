/** Drawing through the firmware's one-bit context. A gray pixel is two of its pixels, side by side. */
import { isUp } from "../display/lifecycle";
import { registry } from "../hal/registry";
import type { Image } from "../types/display";
import { type Adapted, adaptImage, packPages, toStrips } from "./adapt.kaluma";
import { type Canvas, createCanvas } from "./canvas.kaluma";
import { trackChanges } from "./changes.kaluma";
import { lendContext } from "./context.kaluma";
import { createFont, FIRST_CODE, SPARE_CODE, useFont } from "./font.kaluma";
import { badMode, cacheKey, FAR, MODES, pageCount, tooFar } from "./images";
import { eachRun } from "./lines.kaluma";
import { type Drawing, type GraphicCore, Mode, type Surface } from "./types";

export interface ContextSurface extends Surface {
  readonly canvas: Canvas;
  readonly gc: Kaluma.Context;
}

const CELL_WIDTH = 6;
const CELL_HEIGHT = 8;
const MOST_CELLS = 34;
/** The firmware walks every pixel of a line, so it gets only those that end within this. */
const NEAR = 2000;
/** The font has no glyphs from 128 to 159. */
const LATIN_GAP = 32;

export const createSurface = (core: GraphicCore): ContextSurface => {
  const { geometry } = core;
  const { width, height, planes, turns } = geometry;
  const Context = require("graphics").BufferedGraphicsContext;
  const { floor, abs, min, max } = Math;
  const stride = width * planes;
  const rows = pageCount(height) * 8;
  const full = 2 * planes - 1;
  const createContext = (rotation: number): Kaluma.Context => new Context(stride, rows, { bpp: 1, rotation, display: () => core.display!.flush(true) });
  const gc = createContext(0);
  const frame = gc.buffer;
  const { touch, sendFrame } = trackChanges(core, frame);
  const canvas = createCanvas(gc, createContext, geometry, touch);
  const { place, fill, stamp, combine, turn } = canvas;
  const font = createFont(Context);
  const key = cacheKey(geometry);
  const beyondAscii = /[^ -~]/;
  // The user's point (x, y) is (x × scaleX + shiftX, y × scaleY + shiftY) in a context that is turned likewise.
  const scaleX = turns & 1 ? 1 : planes;
  const scaleY = planes / scaleX;
  const shiftX = turns == 3 ? rows - height : 0;
  const shiftY = turns == 2 ? rows - height : 0;

  const clamp = (level?: number): number => (level! < full ? (level! > 0 ? level! | 0 : 0) : full);
  const adapt = (image: Image): Adapted => ((image as unknown as Record<string, Adapted>)[key] = adaptImage(Object(image) as Image, planes, turns));

  const fillRect: Drawing["fillRect"] = (x, y, across, down, level) => {
    if (place(floor(x), floor(y), floor(across), floor(down))) fill(canvas.top, clamp(level));
  };

  const write = (target: Kaluma.Context, x: number, y: number, text: string, color: number): void => {
    if (registry.font != font || target != gc) useFont(target, font);
    if (planes > 1) target.setFontScale(scaleX, scaleY);
    target.setFontColor(color);
    target.drawText(x * scaleX + shiftX, y * scaleY + shiftY, text);
  };
  const drawAscii = (x: number, y: number, text: string, level: number, background?: number): void => {
    if (!place(x, y, text.length * CELL_WIDTH, CELL_HEIGHT)) return;
    if (x < 0 || text.length > MOST_CELLS) {
      const hidden = max(0, floor(-x / CELL_WIDTH));
      text = text.substr(hidden, MOST_CELLS);
      x += hidden * CELL_WIDTH;
    }
    if (background! >= -Infinity) fill(canvas.top, clamp(background));
    if (level && level < full) return combine((marks) => (marks.setRotation(turns), write(marks, x, y, text, 1)), level);
    turn(turns);
    write(gc, x, y, text, level);
  };

  const drawing: Drawing = {
    fillRect,
    setPixel: (x, y, level) => fillRect(x, y, 1, 1, level),
    clear: (level) => {
      level = level! > 0 ? clamp(level) : 0;
      if (level && level < full) return fillRect(0, 0, FAR, FAR, level);
      gc.fillScreen(level);
      touch(0, 0, width, height);
    },
    getPixel: (x, y) => {
      if (!place(floor(x), floor(y), 1, 1, true)) return 0;
      const at = (canvas.top >> 3) * stride + canvas.left * planes;
      const bit = canvas.top & 7;
      return (((frame[at] >> bit) & 1) << (planes - 1)) | ((frame[at + planes - 1] >> bit) & 1);
    },
    drawLine: (x0, y0, x1, y1, level) => {
      x0 = floor(x0);
      y0 = floor(y0);
      x1 = floor(x1);
      y1 = floor(y1);
      const reach = max(abs(x0), abs(y0), abs(x1), abs(y1));
      if (!(reach < FAR)) return tooFar(x0, y0, x1, y1);
      if (!place(min(x0, x1), min(y0, y1), abs(x1 - x0) + 1, abs(y1 - y0) + 1)) return;
      level = clamp(level);
      if (x0 == x1 || y0 == y1) return fill(canvas.top, level);
      turn(turns);
      if (planes < 2 && reach < NEAR) {
        gc.setColor(level);
        return gc.drawLine(x0 + shiftX, y0 + shiftY, x1 + shiftX, y1 + shiftY);
      }
      // A gray line is drawn once for each plane, which half of the turns reverse.
      for (let plane = 0; plane < planes; plane++) {
        gc.setFillColor((level >> (turns % 3 ? plane : planes - 1 - plane)) & 1);
        eachRun(x0, y0, x1, y1, width, (x, y, across, down) => {
          x = x * scaleX + shiftX + (scaleX - 1) * plane;
          y = y * scaleY + shiftY + (scaleY - 1) * plane;
          if (scaleX > 1) for (; across--; x += 2) gc.fillRect(x, y, 1, down);
          else if (scaleY > 1) for (; down--; y += 2) gc.fillRect(x, y, across, 1);
          else gc.fillRect(x, y, across, down);
        });
      }
    },
    drawText: (x, y, value, level, background) => {
      const text = "" + value;
      const left = (x = floor(x));
      y = floor(y);
      level = clamp(level);
      if (!beyondAscii.test(text)) return drawAscii(x, y, text, level, background);
      for (let piece of text.match(/[ -~]+|[\ud800-\udbff].|[^\r]/g) || []) {
        const code = piece.charCodeAt(0);
        if (piece == "\n") {
          x = left;
          y += CELL_HEIGHT;
          continue;
        }
        if (code >= 160 && code < 256) {
          const at = (code - FIRST_CODE - LATIN_GAP) * 8;
          font.bitmap.copyWithin((SPARE_CODE - FIRST_CODE) * 8, at, at + 8);
          piece = "\x7f";
        } else if (beyondAscii.test(piece)) {
          piece = "?";
        }
        drawAscii(x, y, piece, level, background);
        x += piece.length * CELL_WIDTH;
      }
    },
    blit: (image, x, y, mode) => {
      const adapted = (image && (image as unknown as Record<string, Adapted>)[key]) || adapt(image);
      const code = mode ? MODES[mode] : Mode.Copy;
      if (!(code >= 0)) badMode(mode);
      x = floor(x);
      y = floor(y);
      if (!place(x, y, image.width, image.height)) return;
      if (turns) {
        const alongX = turns & 1 ? y : x;
        const alongY = turns & 1 ? x : y;
        x = turns < 3 ? width - alongX - (turns & 1 ? image.height : image.width) : alongX;
        y = turns > 1 ? height - alongY - (turns & 1 ? image.width : image.height) : alongY;
      }
      const { strips, bytes } = adapted;
      let page = y < 0 ? -y >> 3 : 0;
      if (code == Mode.Xor) return combine((marks) => stamp(marks, strips, page, x, y, true));
      if (code || adapted.opaque) {
        if (!code) stamp(gc, adapted.opaque!, page, x, y, false);
        else if (planes > 1) stamp(gc, (adapted.inked ||= toStrips(bytes.map((byte, at) => byte | bytes[at ^ 1]), strips[0].height)), page, x, y, false);
      } else {
        let { top } = canvas;
        const { bottom } = canvas;
        if (!(y & 7)) {
          // Whole pages are copied.
          const length = strips[0].height;
          const end = bottom == height ? rows : bottom & ~7;
          const from = (canvas.left - x) * planes;
          const count = (canvas.right - canvas.left) * planes;
          if (count == stride && bytes.length == ((end - y) >> 3) * stride && !page) return frame.set(bytes, (y >> 3) * stride);
          for (; top < end; top += 8, page++) {
            frame.set(count < length ? new Uint8Array(bytes.buffer, page * length + from, count) : strips[page].data, (top >> 3) * stride + canvas.left * planes);
          }
        }
        if (top >= bottom) return;
        fill(top, 0);
      }
      stamp(gc, strips, page, x, y, true);
    },
    flush: (all) => {
      core.flushed = true;
      if (core.up || isUp(core)) sendFrame(all);
    },
  };

  return {
    canvas,
    gc,
    frame,
    drawing,
    adapt,
    sendFrame,
    packLevels: (across, down, levels) => packPages(across, down, planes, 0, (x, y) => min(levels[y * across + x] & 255, 3)),
    createContext: () =>
      lendContext(gc, geometry, () => {
        const { lent } = canvas;
        canvas.lent = true;
        return !!lent;
      }),
  };
};

/** Makes `drawText` use other fonts and sizes. */
import { fail, graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { Font, FontMethods } from "../../types/lcm-fonts";
import { characterAt } from "../shared/encoding";
import { builtInSource, createFace, moduleSource } from "./faces";
import { CELL_HEIGHT, type Face, letteringOf } from "../shared/lettering";
import { measurer } from "../shared/metrics";
import { LARGEST_SCALE } from "./scaling";
import { createStamps, eachLine, type Stamp } from "../shared/stamps";

/** A program may switch among this many without preparing any again. */
const KEPT_FACES = 6;

/** Only the glyphs in sight are prepared. */
const drawLine = (display: GraphicDisplay, face: Face, stamp: Stamp, line: string, x: number, y: number): void => {
  for (let at = 0; at < line.length && x < display.width;) {
    const character = characterAt(line, at);
    x += x < 0 && x + face.advanceOf(character) <= 0 ? face.advanceOf(character) : stamp(character, x, y);
    at += character.length;
  }
};

export const name = "lcm-fonts";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): FontMethods & Pick<GraphicDisplay, "drawText"> => {
  graphicCore(display, "lcm-fonts");
  const shared = letteringOf(display);
  const drawText = display.drawText;
  const stampFor = createStamps(display);
  const faces: [font: unknown, scale: number, face: Face][] = [];
  let serial = 0;

  const faceFor = (font: Font | "proportional" | undefined, scale: number): Face => {
    const known = faces.find((entry) => entry[0] === font && entry[1] == scale);
    if (known) return known[2];
    const builtIn = !font || font === "proportional";
    const face = createFace(
      shared,
      builtIn ? builtInSource(shared, !!font) : moduleSource(font),
      builtIn ? CELL_HEIGHT : font.height,
      scale,
      serial++,
    );
    if (faces.push([font, scale, face]) > KEPT_FACES) faces.shift();
    return face;
  };

  return {
    measureText: measurer(display),
    setFont: (font, scale) => {
      if (scale === undefined) scale = 1;
      if (!(scale >= 1 && scale <= LARGEST_SCALE) || scale % 1)
        fail("scale must be a whole number from 1 to " + LARGEST_SCALE + ", not " + scale);
      shared.face = font || scale > 1 ? faceFor(font || undefined, +scale) : undefined;
    },
    drawText: (x, y, text, level, background) => {
      const face = shared.face;
      if (!face) return drawText(x, y, text, level, background);
      const stamp = stampFor((shared.lookAlike ? "u" : "p") + face.serial, face.imageOf, level, background);
      eachLine(display, "" + text, y, face.lineHeight, (line, top) =>
        drawLine(display, face, stamp, line, Math.floor(x), top),
      );
    },
  };
};

/** Draws the lines of `textBox` and `marquee`. The kernel wraps and aligns a box's text by itself. */
import { FAR } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { BoxStyle } from "../../types/lcm-text";
import { type Face, letteringOf } from "../shared/lettering";
import { type KernelFace, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { BOX, box as boxEntry, DATA } from "../shared/typesetter/typesetter.s";
import { halvesAbove, halvesBefore } from "./layout";
import { type Box, pointInBox } from "./placing";

const BOX_FIELDS = 5;

/** The function that it gives takes whole numbers. */
export const boxDrawer = (display: GraphicDisplay): ((box: Box, text: unknown, style: BoxStyle) => void) => {
  const shared = letteringOf(display);
  const typesetter = typesetterOf(display);
  const entry = typesetter.entry(boxEntry);
  const fields = new Int32Array(typesetter.memory, DATA + BOX, BOX_FIELDS);
  return (box, text, style) => {
    const turns = shared.face!.turns;
    const start = turns ? pointInBox(box, turns, 0, 0) : box;
    fields.set([
      Math.min(box[2 + (turns & 1)], FAR),
      Math.min(box[3 - (turns & 1)], FAR),
      halvesBefore(style),
      halvesAbove(style),
      +(style.wrap !== false),
    ]);
    if (style.background !== undefined) display.fillRect(box[0], box[1], box[2], box[3], style.background);
    if (box[2] > 0 && box[3] > 0)
      typesetter.run(entry, shared.face as KernelFace, text, start[0], start[1], style.level);
  };
};

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void =>
  typesetterOf(display).choose(face as KernelFace);

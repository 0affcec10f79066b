/** `textBox` on a graphic module. The kernel wraps and aligns a text by itself. */
import { FAR } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { halvesAbove, halvesBefore } from "../shared/alignment";
import { dotStages } from "../shared/stages";
import { type KernelFace, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { BOX, box as boxEntry, DATA } from "../shared/typesetter/typesetter.s";
import { type Box, pointInBox } from "./placing";

const BOX_FIELDS = 5;

export const boxMethod = (display: GraphicDisplay): TextMethods["textBox"] => {
  const floor = Math.floor;
  const stages = dotStages(display);
  const typesetter = typesetterOf(display);
  const entry = typesetter.entry(boxEntry);
  const fields = new Int32Array(typesetter.memory, DATA + BOX, BOX_FIELDS);
  return (x, y, width, height, text, given) => {
    const box: Box = [floor(x), floor(y), floor(width), floor(height)];
    const style = given || {};
    const turns = stages.face!.turns;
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
      typesetter.run(entry, stages.face as KernelFace, text, start[0], start[1], style.level);
  };
};

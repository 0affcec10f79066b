/** The size of a whole text on graphic glass, from the typesetter's kernel. */
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { dotStages } from "./stages";
import { type KernelFace, Result, type Run, type Typesetter, typesetterOf } from "./typesetter/typesetter.espruino";
import { measure } from "./typesetter/typesetter.s";

const measurer =
  (load: Typesetter["load"], entry: Espruino.Native, run: Run, shared: { face: KernelFace }, results: Int32Array) =>
  (text: unknown): TextSize => {
    load(text + shared.face.styleMark);
    if (entry(0, 0, 0, shared.face.typeface)) run(entry, shared.face, text);
    return { width: results[Result.LineWidth], height: results[Result.TextHeight] };
  };

export const dotMeasurer = (display: GraphicDisplay): ((text: unknown) => TextSize) => {
  const typesetter = typesetterOf(display);
  const shared = dotStages(display) as { face: KernelFace };
  return measurer(typesetter.load, typesetter.entry(measure), typesetter.run, shared, typesetter.results);
};

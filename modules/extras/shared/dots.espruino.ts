/** The size of text on graphic glass, from the typesetter's kernel. */
import type { Face } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { linesOf, type Ruler } from "./metrics";
import { dotStages } from "./stages";
import { type KernelFace, type Run, type Typesetter, typesetterOf } from "./typesetter/typesetter.espruino";
import { fit, measure } from "./typesetter/typesetter.s";

const enum Result {
  LineWidth,
  TextHeight,
  LineEnd,
}

/** For the font that is in use now. */
export const dotRuler = (display: GraphicDisplay): Ruler => {
  const shared = dotStages(display);
  const typesetter = typesetterOf(display);
  const face = shared.face as KernelFace;
  const entry = typesetter.entry(fit);
  const fitting: Ruler["fitting"] = (line, room) => {
    typesetter.run(entry, face, line, room >= 0 ? room : -1);
    return [line.substr(0, typesetter.results[Result.LineEnd]), typesetter.results[Result.LineWidth]];
  };
  return {
    lineHeight: face.lineHeight,
    linesOf: (text) => linesOf(shared.decode ? shared.decode("" + text, face.hasGlyph) : text),
    advanceOf: (character) => fitting(character, Infinity)[1],
    fitting,
  };
};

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

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void =>
  typesetterOf(display).choose(face as KernelFace);

/** What lcm-text needs to lay lines out on graphic glass, from the typesetter's kernel. */
import type { Face } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { linesOf, type Ruler } from "./metrics";
import { dotStages } from "./stages";
import { type KernelFace, Result, typesetterOf } from "./typesetter/typesetter.espruino";
import { fit } from "./typesetter/typesetter.s";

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

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void =>
  typesetterOf(display).choose(face as KernelFace);

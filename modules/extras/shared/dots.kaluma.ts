/** The size of text on graphic glass. */
import { coreOf, type Face, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { BuiltIn } from "./lettering";
import { gridRuler, measureWith, type Ruler } from "./metrics";
import { dotStages } from "./stages";

export interface ContextFace extends Face, Ruler {
  draw(x: number, y: number, text: unknown, level?: number, background?: number): void;
  measure(text: unknown): TextSize;
}

/** For the font that is in use now. */
export const dotRuler = (display: GraphicDisplay): Ruler => {
  const shared = dotStages(display) as { face?: Face; grid?: Ruler };
  return (
    (shared.face as ContextFace) ||
    (shared.grid = shared.grid || gridRuler(coreOf(display) as GraphicCore, BuiltIn.CellWidth, BuiltIn.CellHeight))
  );
};

export const dotMeasurer = (display: GraphicDisplay): ((text: unknown) => TextSize) => {
  const shared = dotStages(display);
  return (text) => (shared.face ? (shared.face as ContextFace).measure(text) : measureWith(dotRuler(display), text));
};

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void => {
  dotStages(display).face = face;
};

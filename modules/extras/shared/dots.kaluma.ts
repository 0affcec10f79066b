/** The size of text on graphic glass. @seldom */
import { coreOf, type Face, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import defer * as grids from "./grid-ruler";
import { BuiltIn } from "./lettering";
import defer * as metrics from "./metrics";
import type { Ruler } from "./metrics";
import { dotStages } from "./stages";
import type { RunFace } from "./typesetter/face.kaluma";
import defer * as rulers from "./typesetter/ruler.kaluma";

/** For the font that is in use now. */
export const dotRuler = (display: GraphicDisplay): Ruler => {
  const stages = dotStages(display) as { face?: RunFace; grid?: Ruler };
  if (stages.face) return rulers.rulerOf(stages.face);
  const core = coreOf(display) as GraphicCore;
  return stages.grid || (stages.grid = grids.gridRuler(core, BuiltIn.CellWidth, BuiltIn.CellHeight));
};

export const dotMeasurer = (display: GraphicDisplay): ((text: unknown) => TextSize) => {
  const stages = dotStages(display) as { face?: RunFace };
  return (text) => (stages.face ? stages.face.measure(text) : metrics.measureWith(dotRuler(display), text));
};

export const chooseFace = (display: GraphicDisplay, face: Face | undefined): void => {
  dotStages(display).face = face;
};

/** A display's text pipeline, whose stages the extras fill. They combine in any order, as none calls another. */
import { type CellStages, coreOf, type DotStages, type GraphicCore, type TextCore } from "../../extension";
import type { Display } from "../../types/display";

export const cellStages = (core: TextCore): CellStages => core.stages || (core.stages = {});

export const dotStages = (display: Display): DotStages => {
  const core = coreOf(display) as GraphicCore;
  return core.stages || (core.stages = {});
};

/** lcm-unicode on a graphic module. */
import { coreOf, type GraphicCore, type LetteredSurface } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { dotStages } from "../shared/stages";
import { decode } from "./decode";
import defer * as moreGlyphs from "./more-glyphs.kaluma";
import defer * as repertoire from "./repertoire";

export const fillStages = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const stages = dotStages(display);
  const surface = (coreOf(display) as GraphicCore).surface as LetteredSurface;
  stages.decode = decode;
  stages.repertoire = {
    columnsOf: (point) => repertoire.columnsOf(point),
    lookAlike: (point) => repertoire.lookAlike(point),
  };
  surface.moreGlyphs = {
    compose: decode,
    lastingCodes: () => undefined,
    spell: (run, builtIn) => (surface.moreGlyphs = moreGlyphs.createMoreGlyphs()).spell(run, builtIn),
  };
  return {};
};

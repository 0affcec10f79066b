/** lcm-unicode on a graphic module. @startup */
import { coreOf, type GraphicCore } from "../../extension";
import { once } from "../../hal/lazy";
import type { GraphicDisplay } from "../../types/display";
import { BuiltIn } from "../shared/lettering";
import { dotStages } from "../shared/stages";
import defer * as builtIn from "../shared/typesetter/built-in.kaluma";
import defer * as faces from "../shared/typesetter/face.kaluma";
import defer * as typefaces from "../shared/typesetter/typeface.kaluma";
import { decode } from "./decode";
import defer * as repertoire from "./repertoire";

export const fillStages = (display: GraphicDisplay): void => {
  const core = coreOf(display) as GraphicCore;
  const stages = dotStages(display);
  stages.decode = decode;
  stages.repertoire = {
    columnsOf: (point) => repertoire.columnsOf(point),
    lookAlike: (point) => repertoire.lookAlike(point),
    builtInFace: once(() => {
      const line = { height: BuiltIn.CellHeight, baseline: BuiltIn.Baseline, above: [0] };
      return faces.createFace(core, typefaces.createTypeface([builtIn.builtInSource(false)], line), 1, 0);
    }),
  };
};

import { Assumed, type GraphicTraits } from "../capabilities/traits";
import { St7571 } from "./commands";

export const traits: GraphicTraits = {
  offMs: Assumed.OffMs,
  contrastTable: undefined,
  ringRows: St7571.Lines,
  startLine: (line) => [St7571.StartLine, line],
};

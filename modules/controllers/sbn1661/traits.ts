import { Assumed, type GraphicTraits } from "../capabilities/traits";
import { Sbn1661 } from "./commands";

export const traits: GraphicTraits = {
  offMs: Assumed.OffMs,
  contrastTable: undefined,
  ringRows: Sbn1661.Lines,
  startLine: (line) => [Sbn1661.StartLine | line],
};

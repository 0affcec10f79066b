import type { GraphicTraits } from "../capabilities/traits";
import { Uc1604 } from "./commands";

export const traits: GraphicTraits = {
  // As the UC1609, below 0.1 V.
  offMs: 10,
  contrastTable: undefined,
  ringRows: Uc1604.Lines,
  startLine: (line) => [Uc1604.StartLine | line],
};

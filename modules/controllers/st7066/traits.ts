import type { Traits } from "../capabilities/traits";

export const traits: Traits = {
  // As the HD44780.
  offMs: 1,
  contrastTable: undefined,
};

import { Assumed, type Traits } from "../capabilities/traits";
import { St7032 } from "./commands";

export const traits: Traits = {
  offMs: Assumed.OffMs,
  contrastTable: [St7032.Normal | St7032.TableOne, St7032.Normal],
};

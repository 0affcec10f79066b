import type { GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";
import { regionTools } from "./tools.espruino";

export const createScroller = (core: GraphicCore): Regions["scrollRect"] => regionTools(core).scrollRect;

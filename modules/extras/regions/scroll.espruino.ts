import type { GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";
import { regionMethods } from "./regions.espruino";

export const createScroller = (core: GraphicCore): Regions["scrollRect"] => regionMethods(core).scrollRect;

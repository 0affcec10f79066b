/** The methods are loaded at their first call. @startup */
import type { GraphicCore } from "../../extension";
import type { Regions } from "../../types/lcm-regions";
import { standInsFor } from "../shared/stand-ins";
import defer * as clipping from "./clip.kaluma";
import defer * as scrolling from "./scroll.kaluma";

export const regionMethods = (core: GraphicCore): Regions =>
  Object.assign(
    {},
    standInsFor(core, "setClip invertRect", () => clipping.clipMethods(core)),
    standInsFor(core, "scrollRect", () => ({ scrollRect: scrolling.createScroller(core) })),
  );

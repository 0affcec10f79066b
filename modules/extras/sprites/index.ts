/** Images with holes, for `blit`. */
import { graphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { SpriteMethods } from "../../types/lcm-sprites";
import { spriteMethods } from "./methods";

export const name = "lcm-sprites";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): SpriteMethods => spriteMethods(graphicCore(display, name));

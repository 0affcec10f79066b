/** Makes `drawText` use other fonts, sizes and directions. */
import { graphicCore } from "../../extension";
import { lazyMethod } from "../../hal/lazy";
import type { GraphicDisplay } from "../../types/display";
import type { FontMethods } from "../../types/lcm-fonts";
import { sizeMethods } from "../shared/size-methods";
import defer * as choosing from "./set-font";

export const name = "lcm-fonts";
export { version } from "../../extension";

export const attach = (display: GraphicDisplay): FontMethods => {
  const setFont = lazyMethod(graphicCore(display, name), "setFont", () => choosing.fontMethod(display));
  return Object.assign({ setFont }, sizeMethods(display));
};

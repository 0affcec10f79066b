/** lcm-unicode on a graphic module: the typesetter's kernel gets the repertoire. */
import { ALIKE_COUNT, MORE_COUNT } from "../../baked";
import { coreOf } from "../../extension";
import { pin, takePinned } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import { letteringOf } from "../shared/lettering";
import { drawingMethods, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { DATA, REPERTOIRE } from "../shared/typesetter/typesetter.s";
import { compose } from "./compose";
import { storage } from "./tables.espruino";

export const unicodeDots = (display: GraphicDisplay): Partial<GraphicDisplay> => {
  const fields = new Int32Array(typesetterOf(display).memory, DATA + REPERTOIRE);
  fields.set([pin(storage), MORE_COUNT, ALIKE_COUNT]);
  const unpin = takePinned();
  coreOf(display).hook("close", (next) => {
    next();
    unpin();
  });
  letteringOf(display).compose = compose;
  return drawingMethods(display);
};

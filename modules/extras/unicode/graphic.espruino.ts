/** lcm-unicode on a graphic module: the typesetter's kernel gets the repertoire. */
import { ALIKE_COUNT, MORE_COUNT } from "../../baked";
import { coreOf } from "../../extension";
import { pin, takePinned } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import { dotStages } from "../shared/stages";
import { fillDrawStage, typesetterOf } from "../shared/typesetter/typesetter.espruino";
import { DATA, REPERTOIRE } from "../shared/typesetter/typesetter.s";
import { decode } from "./decode";
import { storage } from "./tables.espruino";

export const fillStages = (display: GraphicDisplay): void => {
  const fields = new Int32Array(typesetterOf(display).memory, DATA + REPERTOIRE);
  fields.set([pin(storage), MORE_COUNT, ALIKE_COUNT]);
  const unpin = takePinned();
  coreOf(display).hook("close", (next) => {
    next();
    unpin();
  });
  dotStages(display).decode = decode;
  fillDrawStage(display);
};

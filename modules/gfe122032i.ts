/** The GFE122032I: 122×32 dots on two SBN1661s, which share a parallel bus and have a strobe each. */
import defer * as buses from "./bus/graphic";
import { twoStrobes } from "./bus/parallel";
import { restStrobesHigh } from "./bus/rest";
import { sbn1661 } from "./controllers/sbn1661";
import { graphicChoices } from "./display/choices";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import defer * as graphics from "./graphics/display";
import defer * as surfaces from "./graphics/surface";
import { GFE122032I as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, graphicChoices(panel, { strobe: ["high", "low"] }));
  const wiring = pins.resolveWiring(panel, options);
  if (options.strobe == "low") restStrobesHigh(wiring);
  const driver = sbn1661(options);
  const bus = buses.createGraphicBus(wiring, driver.addressing, twoStrobes);
  return graphics.openGraphic({ panel, options, wiring, driver, bus }, surfaces.createSurface, ready);
});

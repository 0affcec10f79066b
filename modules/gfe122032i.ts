/** The GFE122032I: 122×32 dots on two SBN1661s, which share a parallel bus and have a strobe each. */
import { createGraphicBus } from "./bus/graphic";
import { twoStrobes } from "./bus/parallel";
import { restStrobesHigh } from "./bus/plain";
import { sbn1661 } from "./controllers/sbn1661";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import { resolveWiring } from "./display/wiring";
import { graphicChoices, openGraphic } from "./graphics/display";
import { createSurface } from "./graphics/surface";
import { GFE122032I as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, graphicChoices(panel, { strobe: ["high", "low"] }));
  const wiring = resolveWiring(panel, options);
  if (options.strobe == "low") restStrobesHigh(wiring);
  const driver = sbn1661(options);
  const bus = createGraphicBus(wiring, driver.addressing, twoStrobes);
  return openGraphic({ panel, options, wiring, driver, bus }, createSurface, ready);
});

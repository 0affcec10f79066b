/** The GFG192065B: 192×65 dots on a UC1604, over SPI. */
import { createGraphicBus } from "./bus/graphic";
import { serial } from "./bus/serial";
import { uc1604 } from "./controllers/uc1604";
import { connector } from "./display/connect";
import { ANY, checkOptions, FRACTION } from "./display/options";
import { resolveWiring } from "./display/wiring";
import { graphicChoices, openGraphic } from "./graphics/display";
import { createSurface } from "./graphics/surface";
import { GFG192065B as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const iconRow = panel.glass.height % 8 ? ["top", "bottom"] : ["bottom"];
  const options = checkOptions(panel, given, graphicChoices(panel, { contrast: FRACTION, spi: ANY, iconRow }));
  const wiring = resolveWiring(panel, options);
  const driver = uc1604(options);
  const bus = createGraphicBus(wiring, driver.addressing, serial);
  return openGraphic({ panel, options, wiring, driver, bus }, createSurface, ready);
});

/** The GFG192065B: 192×65 dots on a UC1604, over SPI. */
import defer * as buses from "./bus/graphic";
import defer * as serialBus from "./bus/serial";
import { uc1604 } from "./controllers/uc1604";
import { ANY, FRACTION, graphicChoices } from "./display/choices";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import defer * as graphics from "./graphics/display";
import defer * as surfaces from "./graphics/surface";
import { GFG192065B as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const iconRow = panel.glass.height % 8 ? ["top", "bottom"] : ["bottom"];
  const options = checkOptions(panel, given, graphicChoices(panel, { contrast: FRACTION, spi: ANY, iconRow }));
  const wiring = pins.resolveWiring(panel, options);
  const driver = uc1604(options);
  const bus = buses.createGraphicBus(wiring, driver.addressing, serialBus.serial);
  return graphics.openGraphic({ panel, options, wiring, driver, bus }, surfaces.createSurface, ready);
});

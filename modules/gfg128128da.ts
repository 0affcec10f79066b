/** The GFG128128DA: 128×128 dots of four levels on an ST7571, over two serial and two parallel buses. */
import defer * as buses from "./bus/graphic";
import { oneStrobe } from "./bus/parallel";
import defer * as serialBus from "./bus/serial";
import { Role } from "./bus/types";
import { st7571 } from "./controllers/st7571";
import { ANY, FRACTION, graphicChoices } from "./display/choices";
import { connector } from "./display/connect";
import { checkOptions } from "./display/options";
import defer * as pins from "./display/wiring";
import defer * as graphics from "./graphics/display";
import defer * as surfaces from "./graphics/surface";
import { fail } from "./hal/errors";
import { GFG128128DA as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, graphicChoices(panel, { contrast: FRACTION, spi: ANY }));
  const wiring = pins.resolveWiring(panel, options);
  const isSerial = wiring.roles[Role.Data].length == 1;
  if (!isSerial && wiring.shared != null) fail("spi needs a serial bus");
  const driver = st7571(options, panel.glass.height, isSerial, wiring.roles[Role.Register].length > 0);
  const bus = buses.createGraphicBus(wiring, driver.addressing, isSerial ? serialBus.serial : oneStrobe);
  return graphics.openGraphic({ panel, options, wiring, driver, bus }, surfaces.createGraySurface, ready);
});

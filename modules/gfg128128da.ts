/** The GFG128128DA: 128×128 dots of four levels on an ST7571, over two serial and two parallel buses. */
import { createGraphicBus } from "./bus/graphic";
import { oneStrobe } from "./bus/parallel";
import { serial } from "./bus/serial";
import { Role } from "./bus/types";
import { st7571 } from "./controllers/st7571";
import { connector } from "./display/connect";
import { ANY, checkOptions, FRACTION } from "./display/options";
import { resolveWiring } from "./display/wiring";
import { graphicChoices, openGraphic } from "./graphics/display";
import { createGraySurface } from "./graphics/surface";
import { fail } from "./hal/errors";
import { GFG128128DA as panel } from "./panels";
import type { Connect, GraphicDisplay, GraphicOptions } from "./types/display";

export type * from "./types/display";

export const connect: Connect<GraphicDisplay, GraphicOptions> = connector(panel, (given, ready) => {
  const options = checkOptions(panel, given, graphicChoices(panel, { contrast: FRACTION, spi: ANY }));
  const wiring = resolveWiring(panel, options);
  const isSerial = wiring.roles[Role.Data].length == 1;
  if (!isSerial && wiring.shared != null) fail("spi needs a serial bus");
  const driver = st7571(options, panel.glass.height, isSerial, wiring.roles[Role.Register].length > 0);
  const bus = createGraphicBus(wiring, driver.addressing, isSerial ? serial : oneStrobe);
  return openGraphic({ panel, options, wiring, driver, bus }, createGraySurface, ready);
});

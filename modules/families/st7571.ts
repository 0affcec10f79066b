import { st7571 } from "../controllers/st7571";
import { ANY, FRACTION } from "../display/options";
import { openGraphic } from "../graphics/display";
import type { GraphicDisplay } from "../types/display";
import type { Family } from "./types";

export const open: Family<GraphicDisplay> = (panel, options, ready) =>
  openGraphic(panel, options, { contrast: FRACTION, spi: ANY }, st7571, ready);

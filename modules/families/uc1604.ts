import { uc1604 } from "../controllers/uc1604";
import { ANY, FRACTION } from "../display/options";
import { openGraphic } from "../graphics/display";
import type { GraphicDisplay } from "../types/display";
import type { Family } from "./types";

export const open: Family<GraphicDisplay> = (panel, options, ready) =>
  openGraphic(
    panel,
    options,
    { contrast: FRACTION, spi: ANY, iconRow: panel.glass[1] & 7 ? ["top", "bottom"] : ["bottom"] },
    uc1604,
    ready,
  );

import { sbn1661 } from "../controllers/sbn1661";
import { openGraphic } from "../graphics/display";
import type { GraphicDisplay } from "../types/display";
import type { Family } from "./types";

export const open: Family<GraphicDisplay> = (panel, options, ready) =>
  openGraphic(panel, options, { strobe: ["high", "low"] }, sbn1661, ready);

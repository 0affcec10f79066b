/** Joins a graphic module's surface, its methods and its start. @startup */
import type { GraphicBus } from "../bus/types";
import type { GraphicDriver } from "../controllers/types";
import defer * as launching from "../display/launch";
import type { GraphicGlass, Parts } from "../display/types";
import type { GraphicDisplay } from "../types/display";
import { graphicMethods } from "./methods";
import type { GraphicCore, Surface } from "./types";

export const openGraphic = (
  parts: Parts<GraphicGlass, GraphicBus, GraphicDriver>,
  createSurface: (core: GraphicCore) => Surface,
  ready?: (display: GraphicDisplay) => void,
): GraphicDisplay => {
  const core = parts as GraphicCore;
  const width = core.panel.glass.width;
  const height = core.panel.glass.height;
  const levels = core.options.gray === false ? 2 : core.panel.glass.levels;
  const turns = (core.options.rotation! / 90) ^ (core.driver.halfTurn ? 2 : 0);
  core.geometry = { width, height, planes: levels / 2, turns };
  const surface = (core.surface = createSurface(core));
  const size = { width: turns & 1 ? height : width, height: turns & 1 ? width : height, levels };
  const methods = Object.assign(surface.drawing, size, graphicMethods(core));
  return launching.launch<GraphicDisplay>(core, methods, surface.restore, ready);
};

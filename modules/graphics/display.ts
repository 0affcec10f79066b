/** What users call on a graphic module. */
import type { GraphicBus } from "../bus/types";
import type { GraphicDriver } from "../controllers/types";
import { isUp } from "../display/contract";
import { runHooks } from "../display/extras";
import { launch } from "../display/lifecycle";
import { FLAG } from "../display/options";
import type { Choices, GraphicGlass, Panel, Parts } from "../display/types";
import { fail } from "../hal/errors";
import type { GraphicDisplay, Image } from "../types/display";
import { checkImage } from "./images";
import type { GraphicCore, Surface } from "./types";

/** The options of all graphic modules, and the module's own. */
export const graphicChoices = (panel: Panel<GraphicGlass>, own: Record<string, Choices>): Record<string, Choices> =>
  Object.assign(
    { rotation: [0, 90, 180, 270], gray: panel.glass.levels > 2 ? FLAG : [false], mirrorX: FLAG, mirrorY: FLAG },
    own,
  );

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
  core.flush = (all) => {
    core.flushed = true;
    if (isUp(core)) core.direct = runHooks(core, "flush", surface.send, all);
  };
  const surface = (core.surface = createSurface(core));
  let context: unknown;
  return launch<GraphicDisplay>(
    core,
    Object.assign(surface.drawing, {
      width: turns & 1 ? height : width,
      height: turns & 1 ? width : height,
      levels,
      createImage: (across: number, down: number, pixels: ArrayLike<number>) => {
        const image = checkImage({ format: 1, width: across, height: down, levels } as Image) as {
          -readonly [Key in keyof Image]: Image[Key];
        };
        if (!(pixels && pixels.length >= across * down)) fail("createImage needs " + across * down + " levels");
        image.data = surface.packLevels(across, down, pixels);
        surface.adapt(image);
        return image;
      },
      getContext: <Context>() =>
        (levels > 2 ? fail("getContext needs gray: false") : (context = context || surface.createContext())) as Context,
    }),
    surface.restore,
    ready,
  );
};

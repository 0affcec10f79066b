/** What users call on a graphic module. */
import { createGraphicBus } from "../bus/graphic";
import { Role } from "../bus/types";
import type { GraphicDriver, GraphicSettings } from "../controllers/types";
import { launch } from "../display/lifecycle";
import { checkOptions, FLAG } from "../display/options";
import type { Choices, Panel } from "../display/types";
import { resolveWiring } from "../display/wiring";
import { GRAY, ODD_ROW, PARALLEL, SERIAL, TWO_CHIPS } from "../features";
import { fail } from "../hal/errors";
import type { GraphicDisplay, GraphicOptions, Image } from "../types/display";
import { checkImage } from "./images";
import { createSurface } from "./surface";
import type { GraphicCore } from "./types";

export const openGraphic = (
  panel: Panel,
  options: GraphicOptions,
  choices: Record<string, Choices>,
  createDriver: (settings: GraphicSettings) => GraphicDriver,
  ready?: (display: GraphicDisplay) => void,
): GraphicDisplay => {
  const width = panel.glass[0];
  const height = panel.glass[1];
  const hasGray = GRAY && panel.glass[2] > 2;
  options = checkOptions(
    panel,
    options,
    Object.assign(
      { rotation: [0, 90, 180, 270], gray: hasGray ? FLAG : [false], mirrorX: FLAG, mirrorY: FLAG },
      choices,
    ),
  );
  const wiring = resolveWiring(panel, options);
  const serial = wiring.roles[Role.Data].length < 2;
  if (SERIAL && PARALLEL && !serial && wiring.shared != null) fail("spi needs a serial bus");
  // A half turn in software and both mirrors in the chip cancel out, except for the row that the mirrors leave in place.
  // So does a half turn with one mirror give the other, which the SBN1661 lacks.
  const halfTurn = (ODD_ROW && options.iconRow == "top") || !!(TWO_CHIPS && choices.strobe && options.mirrorY);
  if (TWO_CHIPS && options.strobe == "low")
    wiring.idle.forEach((line) => wiring.roles[Role.Strobe].includes(line[0]) && ((line as [unknown, number])[1] = 1));
  const gray = hasGray && options.gray !== false;
  const driver = createDriver({
    fraction: options.contrast!,
    fourLevels: gray,
    flipX: !options.mirrorX == halfTurn,
    flipY: !options.mirrorY == halfTurn,
    scanLines: height,
    hasRegisterPin: !!wiring.roles[Role.Register].length,
    serial,
  });
  const turns = (options.rotation! / 90) ^ (halfTurn ? 2 : 0);
  const levels = gray ? 4 : 2;
  const core = {
    panel,
    options,
    wiring,
    driver,
    bus: createGraphicBus(wiring, driver.addressing),
    addressing: driver.addressing,
    geometry: { width, height, planes: levels / 2, turns },
  } as Partial<GraphicCore> as GraphicCore;
  const surface = (core.surface = createSurface(core));
  core.restore = surface.restore;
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
        (gray ? fail("getContext needs gray: false") : (context = context || surface.createContext())) as Context,
    }),
    ready,
  );
};

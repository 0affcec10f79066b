/** Images that begin as a form: copies of the picture, and canvases. */
import { type GraphicCore, within } from "../../extension";
import { cacheKey } from "../../graphics/pages";
import type { Form } from "../../graphics/types";
import type { Image } from "../../types/display";
import { copyFrame, pagesOf } from "./forms";

/** More than any glass has. */
const LONGEST_COPY = 255;

/** Turns the form back, as formats.md lays an image's data out. */
const uprightPages = (core: GraphicCore, image: Image): Uint8Array => {
  const planes = core.geometry.planes;
  const turns = core.geometry.turns;
  const data = pagesOf((image as unknown as Record<string, Form>)[cacheKey(core.geometry)]);
  const width = turns & 1 ? image.height : image.width;
  const turned = { format: 1, width, height: image.width + image.height - width, levels: image.levels, data };
  const layout = { width: image.width, height: image.height, planes, turns: -turns & 3 };
  const bytes = pagesOf(core.surface.arrange(turned, layout, { inOnePiece: true }));
  return bytes.subarray(0, image.width * ((image.height + 7) >> 3) * planes);
};

/** Gives an object the fields of an image. `blit` draws its form, so `data` is worked out only for whoever reads it. */
export const asImage = <Target extends object>(
  core: GraphicCore,
  target: Target,
  width: number,
  height: number,
): Target & Image => {
  const image = Object.assign(target, { format: 1, width, height, levels: core.geometry.planes * 2 }) as Target & Image;
  return Object.defineProperty(image, "data", { enumerable: true, get: uprightPages.bind(0, core, image) });
};

export const getImage = (core: GraphicCore, x: number, y: number, across: number, down: number): Image => {
  const width = within("width", across, LONGEST_COPY);
  const height = within("height", down, LONGEST_COPY);
  const image: Record<string, Form> = {};
  image[cacheKey(core.geometry)] = copyFrame(core, x, y, width, height);
  return asImage(core, image, width, height);
};

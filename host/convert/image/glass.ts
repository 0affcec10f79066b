import { catalogue, type GraphicGlass, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import type { Glass } from "../../common/glass";
import type { Levels } from "./encode";

export function graphicGlass({ name, glass }: Module): GraphicGlass {
  if (glass.kind === "graphic") return glass;
  const graphic = catalogue.filter((module) => module.glass.kind === "graphic").map((module) => module.name);
  throw new InputError(`${name} shows characters only; use one of ${graphic.join(", ")}`);
}

/** The image as the module's glass shows it after a `blit` onto a clear screen. */
export function imageGlass({ width, height, levels, pixels }: Levels, module: Module): Glass {
  const fullLevel = graphicGlass(module).levels - 1;
  return { on: true, width, height, dots: pixels.map((level) => Math.round((level * fullLevel) / (levels - 1))) };
}

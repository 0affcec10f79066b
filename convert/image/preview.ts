import type { Module } from "../../modules/catalogue";
import type { Glass } from "../../sim/panel";
import type { Levels } from "./encode";
import { graphicGlass } from "./index";

/** The image as the module's glass shows it after a `blit` onto a clear screen. */
export function imageGlass({ width, height, levels, pixels }: Levels, module: Module): Glass {
  const fullLevel = graphicGlass(module).levels - 1;
  return { on: true, width, height, dots: pixels.map((level) => Math.round((level * fullLevel) / (levels - 1))) };
}

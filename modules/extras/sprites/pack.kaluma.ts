/** Each value goes through a built-in function, so that no JavaScript runs for it. @startup */
import type { ContextSurface, GraphicCore } from "../../extension";
import type { Image } from "../../types/display";

export const packSprite = (
  core: GraphicCore,
  width: number,
  height: number,
  levels: ArrayLike<number>,
  transparent: number,
): Pick<Image, "data" | "mask"> => {
  const surface = core.surface as ContextSurface;
  // It gives 0 for a hole and -1 for all else, from whichever index `map` makes it search.
  const opacity = Array.prototype.lastIndexOf.bind([transparent]);
  return {
    data: surface.packLevels(width, height, levels),
    mask: surface.packPlanes(width, height, levels, [0], (values) => values.map(opacity))[0],
  };
};

/** The level of each character of `text`, where `marks[i]` stands for `levels[i]`. */
export const markLevels = (text: string, marks: string, levels: readonly number[]): ArrayLike<number> => {
  const table = new Map(levels.map((level, index) => [marks[index], level]));
  return new Uint8Array(text.split("").map(table.get.bind(table)) as number[]);
};

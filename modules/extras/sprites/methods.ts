/** Sprites are made once, so the code for that is loaded at each call and then dropped. */
import type { GraphicCore } from "../../extension";
import type { SpriteMethods } from "../../types/lcm-sprites";
import defer * as sprites from "./sprites";

export const spriteMethods = (core: GraphicCore): SpriteMethods => ({
  createSprite: (width, height, levels, transparent) => sprites.createSprite(core, width, height, levels, transparent),
  parseSprite: (rows) => sprites.parseSprite(core, rows),
});

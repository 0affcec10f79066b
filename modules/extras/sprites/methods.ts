/** The methods are loaded at their first call. */
import type { GraphicCore } from "../../extension";
import type { SpriteMethods } from "../../types/lcm-sprites";
import { standInsFor } from "../shared/stand-ins";
import defer * as sprites from "./sprites";

export const lazySpriteMethods = (core: GraphicCore): SpriteMethods =>
  standInsFor(core, "createSprite parseSprite", () => sprites.spriteMethods(core));

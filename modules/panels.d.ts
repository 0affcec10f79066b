/**
 * What each entry file knows of its catalogue entry and of the boards. tools/build/panels.ts derives it.
 * For compatible glass, the build takes the same entry file with that glass's description.
 */
import type { CharacterGlass, GraphicGlass, Panel } from "./display/types";

export const GFC1602G: Panel<CharacterGlass>;
export const GFA1602B: Panel<CharacterGlass>;
export const GFG128128DA: Panel<GraphicGlass>;
export const GFG192065B: Panel<GraphicGlass>;
export const GFE122032I: Panel<GraphicGlass>;
export const PCF8574: Panel<CharacterGlass>;

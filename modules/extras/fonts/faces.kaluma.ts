/** On Kaluma a typeface is a cache of glyphs, which each kind of font fills in its own way. */
import { FONTS_IN_FLASH } from "../../baked";
import { coreOf, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { FontChoice } from "../../types/lcm-fonts";
import { dotStages } from "../shared/stages";
import defer * as builtIn from "../shared/typesetter/built-in.kaluma";
import defer * as faces from "../shared/typesetter/face.kaluma";
import type { Source } from "../shared/typesetter/source.kaluma";
import defer * as typefaces from "../shared/typesetter/typeface.kaluma";
import type { ContextTypeface } from "../shared/typesetter/typeface.kaluma";
import type { Line, Typeface } from "../shared/typesetter/types";
import defer * as inFlash from "./in-flash.kaluma";
import defer * as inHeap from "./in-heap.kaluma";

const sourceOf = (choice: FontChoice): Source => {
  if (!choice || choice === "proportional") return builtIn.builtInSource(!!choice);
  return FONTS_IN_FLASH && choice._layout ? inFlash.sourceOf(choice) : inHeap.sourceOf(choice);
};

export const prepare = (choices: readonly FontChoice[], line: Line): Typeface =>
  typefaces.createTypeface(choices.map(sourceOf), line);

/** Gives a function that makes a typeface the display's. Without one, the display's own font comes back. */
export const faceChooser = (
  display: GraphicDisplay,
): ((typeface: Typeface | undefined, scale: number, turns: number) => void) => {
  const core = coreOf(display) as GraphicCore;
  const stages = dotStages(display);
  return (typeface, scale, turns) => {
    stages.face = typeface && faces.createFace(core, typeface as ContextTypeface, scale, turns);
  };
};

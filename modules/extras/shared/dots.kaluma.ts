/** The size of text on graphic glass. */
import type { GraphicDisplay } from "../../types/display";
import type { TextSize } from "../../types/lcm-text";
import { CELL_HEIGHT, CELL_WIDTH, type Face, letteringOf } from "./lettering";
import { gridRuler, measureWith, type Ruler } from "./metrics";

export interface ContextFace extends Face, Ruler {
  draw(x: number, y: number, text: unknown, level?: number, background?: number): void;
  measure(text: unknown): TextSize;
}

/** For the font that is in use now. */
export const dotRuler = (display: GraphicDisplay): Ruler => {
  const shared = letteringOf(display);
  return (shared.face as ContextFace) || (shared.grid = shared.grid || gridRuler(shared, CELL_WIDTH, CELL_HEIGHT));
};

export const dotMeasurer = (display: GraphicDisplay): ((text: unknown) => TextSize) => {
  const shared = letteringOf(display);
  return (text) => (shared.face ? (shared.face as ContextFace).measure(text) : measureWith(dotRuler(display), text));
};

/** The values that options may have. @startup */
import type { Choices, GraphicGlass, Panel } from "./types";

/** An empty list allows anything. */
export const ANY: Choices = [];
export const FLAG: Choices = [true, false];
export const FRACTION: Choices = { min: 0, max: 1 };

/** The options of all graphic modules, and the module's own. */
export const graphicChoices = (panel: Panel<GraphicGlass>, own: Record<string, Choices>): Record<string, Choices> =>
  Object.assign(
    { rotation: [0, 90, 180, 270], gray: panel.glass.levels > 2 ? FLAG : [false], mirrorX: FLAG, mirrorY: FLAG },
    own,
  );

/** Hardware scroll, which lcm-controls and lcm-console share. */
import { Sbn1661 } from "../../controllers/sbn1661";
import { St7571 } from "../../controllers/st7571";
import { Uc1604 } from "../../controllers/uc1604";
import { type GraphicCore, hasController } from "../../extension";

export interface ViewedCore extends GraphicCore {
  /** An extra that has scrolled the glass itself undoes that here, as the controls are about to take over. */
  beforeView?: () => void;
}

/** The name under which the core keeps the commands of any view but the plain one. */
export const VIEW = "scanned";
export const RING_ROWS = 64;

/** The rows that the start line turns through. The 65th stays in place, and short ST7571 glass shows only a part of the ring. */
export const ringRows = (core: GraphicCore): number =>
  hasController(core, "st7571") ? St7571.Lines : Math.min(core.geometry.height, RING_ROWS);

export const startLine = (core: GraphicCore, line: number): number[] =>
  hasController(core, "st7571")
    ? [St7571.StartLine, line]
    : [(hasController(core, "uc1604") ? Uc1604.StartLine : Sbn1661.StartLine) | line];

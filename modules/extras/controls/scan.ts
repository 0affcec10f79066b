/** How the frame's rows get onto the glass: the commands for a view. */
import { St7571, st7571Scan } from "../../controllers/st7571";
import { Uc1604, uc1604Mapping } from "../../controllers/uc1604";
import { type GraphicCore, hasController } from "../../extension";
import { RING_ROWS, startLine } from "../shared/scroll";
import { around } from "../../hal/numbers";

/** In the frame's own axes. The frame is scrolled first, then cut to the band, then flipped. */
export interface View {
  scrolledBy: number;
  bandStart: number;
  bandRows: number;
  flippedX: boolean;
  flippedY: boolean;
  inverted: boolean;
  allLit: boolean;
}

/** The row of a 65-row frame that must show on the line which neither scrolls nor flips. The other 64 follow it round the ring. */
export const fixedRow = (view: View): number =>
  around(view.scrolledBy + (view.flippedY ? 0 : RING_ROWS), RING_ROWS + 1);

const uc1604Commands = (core: GraphicCore, view: View, mirrorX: boolean, mirrorY: boolean): number[] => {
  const hasFixed = core.geometry.height > RING_ROWS;
  const row = fixedRow(view);
  const skipped = hasFixed && view.flippedY ? 1 : 0;
  const first = Math.max(view.bandStart - skipped, 0);
  const last = Math.min(view.bandStart + view.bandRows - 1 - skipped, Uc1604.LastLine);
  // The band counts COM lines, which upright glass has from the bottom up.
  return startLine(core, hasFixed ? Math.min(row + 1, RING_ROWS) % RING_ROWS : view.scrolledBy).concat([
    uc1604Mapping(mirrorX, mirrorY),
    Uc1604.PartialStart,
    mirrorY ? first : Uc1604.LastLine - last,
    Uc1604.PartialEnd,
    mirrorY ? last : Uc1604.LastLine - first,
    Uc1604.Partial | +(view.bandRows < core.geometry.height),
  ]);
};

export const viewCommands = (core: GraphicCore, view: View): number[] => {
  const height = core.geometry.height;
  const halfTurn = core.driver.halfTurn;
  const mirrorX = (!!core.options.mirrorX != halfTurn) != view.flippedX;
  const mirrorY = (!!core.options.mirrorY != halfTurn) != view.flippedY;
  if (hasController(core, "sbn1661"))
    return startLine(core, around(view.flippedY ? -view.scrolledBy : view.scrolledBy, height));
  if (hasController(core, "uc1604")) return uc1604Commands(core, view, mirrorX, mirrorY);
  return st7571Scan(mirrorX, mirrorY, height).concat(
    [St7571.FirstCom, (mirrorY ? 0 : St7571.Lines - height) + view.bandStart, St7571.Duty, view.bandRows],
    startLine(core, (view.scrolledBy + view.bandStart) % St7571.Lines),
  );
};

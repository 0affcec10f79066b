/** How the frame's rows get onto the glass: the commands for a view, and what software must add on the way to the panel. */
import { Sbn1661 } from "../../controllers/sbn1661";
import { St7571, st7571Scan } from "../../controllers/st7571";
import { Uc1604, uc1604Mapping } from "../../controllers/uc1604";
import type { GraphicCore } from "../../graphics/types";
import { Chip, chipOf } from "../shared/chips";
import { convertBytes, shiftPage } from "./pages";
import { around } from "../shared/settings";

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

export interface ViewedCore extends GraphicCore {
  /** An extra that has scrolled the glass itself undoes that here, as the controls are about to take over. */
  beforeView?: () => void;
}

/** The name under which the core keeps the commands of any view but the plain one. */
export const VIEW = "scanned";
export const RING_ROWS = 64;
const ICON_PAGE = 8;

/** The rows that the start line turns through. The 65th stays in place, and short ST7571 glass shows only a part of the ring. */
export const ringRows = (core: GraphicCore): number =>
  chipOf(core) == Chip.St7571 ? St7571.Lines : Math.min(core.geometry.height, RING_ROWS);

export const startLine = (core: GraphicCore, line: number): number[] => {
  const chip = chipOf(core);
  return chip == Chip.St7571
    ? [St7571.StartLine, line]
    : [(chip == Chip.Uc1604 ? Uc1604.StartLine : Sbn1661.StartLine) | line];
};

/** The row of a 65-row frame that must show on the line which neither scrolls nor flips. The other 64 follow it round the ring. */
const fixedRow = (view: View): number => around(view.scrolledBy + (view.flippedY ? 0 : RING_ROWS), RING_ROWS + 1);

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
  const chip = chipOf(core);
  const height = core.geometry.height;
  // Where the frame has a half turn that the user did not ask for, the chip's mirrors undo it.
  const halfTurn = core.geometry.turns != (core.options.rotation || 0) / 90;
  const mirrorX = (!!core.options.mirrorX != halfTurn) != view.flippedX;
  const mirrorY = (!!core.options.mirrorY != halfTurn) != view.flippedY;
  if (chip == Chip.Sbn1661) return startLine(core, around(view.flippedY ? -view.scrolledBy : view.scrolledBy, height));
  if (chip == Chip.Uc1604) return uc1604Commands(core, view, mirrorX, mirrorY);
  return st7571Scan(mirrorX, mirrorY, height).concat(
    [St7571.FirstCom, (mirrorY ? 0 : St7571.Lines - height) + view.bandStart, St7571.Duty, view.bandRows],
    startLine(core, (view.scrolledBy + view.bandStart) % St7571.Lines),
  );
};

/** Gives a function that turns the frame into what the panel's RAM must hold, unless the two are the same. */
export const stagerFor = (core: GraphicCore, view: View): (() => void) | undefined => {
  const frame = core.surface.frame;
  const width = core.geometry.width;
  const height = core.geometry.height;
  const page = (index: number): Uint8Array => frame.subarray(index * width, (index + 1) * width);
  if (chipOf(core) == Chip.Sbn1661) {
    return view.allLit || view.inverted || view.flippedX || view.flippedY
      ? () => {
          if (view.allLit) return void frame.fill(0xff);
          if (view.flippedY) frame.reverse();
          if (view.flippedX != view.flippedY) for (let index = 0; index < height / 8;) page(index++).reverse();
          if (view.flippedY || view.inverted) convertBytes(frame, view.flippedY, view.inverted);
        }
      : undefined;
  }
  const row = fixedRow(view);
  // The chip drives the fixed line whatever the band.
  const outside = view.flippedY ? view.bandStart > 0 : view.bandStart + view.bandRows < height;
  return height == RING_ROWS + 1 && (row < RING_ROWS || outside)
    ? () => {
        // The rows up to the fixed one move down by one. The 65th enters at the top, and the fixed one takes its place.
        for (let top = 0; row < RING_ROWS && top <= row; top += 8)
          shiftPage(page(top / 8), page(ICON_PAGE), Math.min(row - top, 7));
        if (outside) page(ICON_PAGE).fill(+view.inverted);
      }
    : undefined;
};

/** A menu's rows on graphic glass, in the current font. The selected row is inverted. @seldom */
import { coreOf, fail, type GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { FontMethods } from "../../types/lcm-fonts";
import type { Regions } from "../../types/lcm-regions";
import defer * as scrolling from "../regions/scroll";
import { BuiltIn } from "../shared/lettering";
import { fit, lineHeightOf, rulerFor } from "./fit";
import type { MenuState, RowView } from "./types";

const MARGIN = 2;
/** The scroll bar, and the gap before it. */
const BAR_WIDTH = 2;
const GUTTER = 3;

export const dotRows = (state: MenuState): RowView => {
  const display = state.display as GraphicDisplay & Partial<FontMethods>;
  const box = state.box;
  const settings = state.settings;
  const ruler = rulerFor(display, BuiltIn.CellWidth);
  const hasFont = settings.font !== undefined || settings.scale !== undefined;
  const full = display.levels - 1;
  const rowWidth = box.width - GUTTER;
  const room = rowWidth - 2 * MARGIN;
  const textX = box.x + MARGIN;
  let rowHeight = BuiltIn.CellHeight;
  let rowCount = 0;
  let scrollRect: Regions["scrollRect"] | undefined;

  return {
    ruler,
    textRoom: room,
    textGap: MARGIN,
    chooseFont: hasFont ? () => display.setFont!(settings.font, settings.scale) : undefined,
    startPage: () => {
      rowHeight = lineHeightOf(display);
      rowCount = Math.floor(box.height / rowHeight) || fail("the menu is lower than a line of its font");
      display.fillRect(box.x, box.y, box.width, box.height, 0);
      return rowCount;
    },
    paintTitle: (title) => {
      const text = fit(ruler, title, room);
      const ruleStart = text[1] + 3 * MARGIN;
      display.drawText(textX, box.y, text[0]);
      display.fillRect(box.x + ruleStart, box.y + (rowHeight >> 1) - 1, box.width - ruleStart, 1);
    },
    paintRow: (row, line, selected) => {
      const y = box.y + row * rowHeight;
      const ink = selected ? 0 : full;
      const right = line.rightPart;
      display.fillRect(box.x, y, rowWidth, rowHeight, full - ink);
      display.drawText(textX, y, line.leftPart[0], ink);
      if (right[0]) display.drawText(textX + room - right[1], y, right[0], ink);
    },
    shiftRows: (first, count) => {
      scrollRect = scrollRect || scrolling.createScroller(coreOf(display) as GraphicCore);
      scrollRect(box.x, box.y + first * rowHeight, rowWidth, (rowCount - first) * rowHeight, 0, -count * rowHeight, 0);
    },
    paintScrollBar: (first, top, total) => {
      const x = box.x + box.width - BAR_WIDTH;
      const y = box.y + first * rowHeight;
      const inSight = rowCount - first;
      const track = inSight * rowHeight;
      const thumb = Math.ceil((track * inSight) / total);
      display.fillRect(x, y, BAR_WIDTH, track, 0);
      display.fillRect(x, y + ((track - thumb) * top) / (total - inSight), BAR_WIDTH, thumb);
    },
    present: () => display.flush(),
  };
};

/** Inverse, all pixels on, mirrors, scroll and partial display. */
import { St7571 } from "../../controllers/st7571";
import { hasController, isUp } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { GraphicControls } from "../../types/lcm-controls";
import { ringRows, VIEW, type ViewedCore } from "../shared/scroll";
import { type View, viewCommands } from "./scan";
import { createStaging } from "./staging";
import { around, finite, flag, wholeInRange } from "../../hal/numbers";
import { keep, lacking, remember, send } from "../shared/settings";

/** The ST7571's least duty. The UC1604 needs 10 rows. */
const FEWEST_BAND_ROWS = 16;

export const viewControls = (display: GraphicDisplay, core: ViewedCore): Partial<GraphicControls> => {
  const height = core.geometry.height;
  const turns = core.geometry.turns;
  const view: View = {
    scrolledBy: 0,
    bandStart: 0,
    bandRows: height,
    flippedX: false,
    flippedY: false,
    inverted: false,
    allLit: false,
  };
  const updateStaging = !hasController(core, "st7571") && createStaging(core, view);

  const restage = (redraw?: boolean): void => {
    isUp(core);
    if ((updateStaging && updateStaging()) || redraw) display.flush(true);
  };
  const rescan = (redraw?: boolean): void => {
    const commands = viewCommands(core, view);
    const plain = !view.scrolledBy && view.bandRows == height && !view.flippedX && !view.flippedY;
    if (core.beforeView) core.beforeView();
    remember(core, VIEW, plain ? [] : commands);
    send(core, commands);
    // The SBN1661's staged frame is the same at every start line.
    if (redraw || !hasController(core, "sbn1661")) restage(redraw);
  };

  // The ST7571 and the UC1604 have the same codes for these two, which the SBN1661 lacks.
  return {
    setInverse: (on) => {
      view.inverted = !!flag(on);
      if (!hasController(core, "sbn1661")) keep(core, "reverse", [St7571.Inverse | flag(on)]);
      if (hasController(core, "sbn1661") || view.bandRows < height) restage();
    },
    setAllPixelsOn: (on) => {
      view.allLit = !!flag(on);
      if (hasController(core, "sbn1661")) restage();
      else keep(core, "entire", [St7571.AllPixelsOn | flag(on)]);
    },
    setMirror: (leftToRight, topToBottom) => {
      view.flippedX = !!(turns & 1 ? topToBottom : leftToRight);
      view.flippedY = !!(turns & 1 ? leftToRight : topToBottom);
      rescan(true);
    },
    // From a half turn on, the user's axis runs against the frame's rows.
    setScroll:
      ringRows(core) > height
        ? lacking(core, "hardware scroll: its glass shows only a part of the RAM's rows")
        : (pixels) => {
            view.scrolledBy = around(finite("pixels", pixels) * (turns > 1 ? -1 : 1), height);
            rescan();
          },
    setPartial: hasController(core, "sbn1661")
      ? lacking(core, "partial display")
      : (firstRow, rowCount) => {
          const first =
            firstRow === undefined ? 0 : wholeInRange("the first row", firstRow, 0, height - FEWEST_BAND_ROWS);
          view.bandRows =
            rowCount === undefined
              ? height - first
              : wholeInRange("the number of rows", rowCount, FEWEST_BAND_ROWS, height - first);
          view.bandStart = turns > 1 ? height - first - view.bandRows : first;
          rescan();
        },
  };
};

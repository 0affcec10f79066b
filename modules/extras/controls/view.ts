/** Inverse, all pixels on, mirrors, scroll and partial display. */
import { St7571 } from "../../controllers/st7571";
import { type Hook, isUp, hasController } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import type { GraphicControls } from "../../types/lcm-controls";
import { ringRows, VIEW, type ViewedCore } from "../shared/scroll";
import { stagerFor, type View, viewCommands } from "./scan";
import { around, finite, flag, keep, lacking, remember, send, wholeInRange } from "../shared/settings";

/** The ST7571's least duty. The UC1604 needs 10 rows. */
const FEWEST_BAND_ROWS = 16;

export const viewControls = (display: GraphicDisplay, core: ViewedCore): Partial<GraphicControls> => {
  const height = core.geometry.height;
  const turns = core.geometry.turns;
  const inSoftware = hasController(core, "sbn1661");
  const view: View = {
    scrolledBy: 0,
    bandStart: 0,
    bandRows: height,
    flippedX: false,
    flippedY: false,
    inverted: false,
    allLit: false,
  };
  let stage: (() => void) | undefined;
  let spare: Uint8Array | undefined;
  let unhooks: (() => void)[] = [];

  const sendStaged: Hook = (next) => {
    const frame = core.surface.frame;
    spare!.set(frame);
    try {
      stage!();
      next(true);
    } finally {
      frame.set(spare!);
    }
  };
  /** Unless a view needs staging, flushing costs nothing more. */
  const restage = (redraw?: boolean): void => {
    const before = stage;
    isUp(core);
    stage = stagerFor(core, view);
    spare = stage && (spare || new Uint8Array(core.surface.frame.length));
    unhooks.forEach((unhook) => unhook());
    unhooks = stage ? [core.hook("flush", sendStaged), core.hook("restore", sendStaged)] : [];
    if (redraw || before || stage) display.flush(true);
  };
  const rescan = (redraw?: boolean): void => {
    const commands = viewCommands(core, view);
    const plain = !view.scrolledBy && view.bandRows == height && !view.flippedX && !view.flippedY;
    if (core.beforeView) core.beforeView();
    remember(core, VIEW, plain ? [] : commands);
    send(core, commands);
    // The SBN1661's staged frame is the same at every start line.
    if (redraw || !inSoftware) restage(redraw);
  };

  // The ST7571 and the UC1604 have the same codes for these two.
  return {
    setInverse: (on) => {
      view.inverted = !!flag(on);
      if (!inSoftware) keep(core, "reverse", [St7571.Inverse | flag(on)]);
      if (inSoftware || view.bandRows < height) restage();
    },
    setAllPixelsOn: (on) => {
      view.allLit = !!flag(on);
      if (inSoftware) restage();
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
    setPartial: inSoftware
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

/** Inverse, all pixels on, mirrors, scroll and partial display. */
import defer * as traits from "../../controllers/capabilities/traits";
import defer * as viewers from "../../controllers/capabilities/view";
import type { View } from "../../controllers/capabilities/view";
import { isUp } from "../../extension";
import { around, finite, flag, wholeInRange } from "../../hal/numbers";
import type { GraphicDisplay } from "../../types/display";
import type { GraphicControls } from "../../types/lcm-controls";
import { Kept, type ViewedCore } from "../shared/scroll";
import { keep, lacking, remember, send } from "../shared/settings";
import defer * as staging from "./staging";
import type { Staging } from "./staging";

type ViewMethod = "setInverse" | "setAllPixelsOn" | "setMirror" | "setScroll" | "setPartial";

export const viewControls = (display: GraphicDisplay, core: ViewedCore): Pick<GraphicControls, ViewMethod> => {
  const height = core.geometry.height;
  const turns = core.geometry.turns;
  const ringRows = traits.traitsOf(core.driver).ringRows;
  const viewer = viewers.viewerOf(core.driver);
  const fewestRows = viewer.fewestBandRows;
  const view: View = {
    height,
    scrolledBy: 0,
    bandStart: 0,
    bandRows: height,
    flippedX: false,
    flippedY: false,
    inverted: false,
    allLit: false,
  };
  let staged: Staging | undefined;

  /** Unless a view needs software, flushing costs nothing more. */
  const restage = (redraw?: boolean): void => {
    isUp(core);
    const before = staged;
    const stage = viewer.stageFor(view);
    if (before) before.unhook();
    staged = stage ? staging.startStaging(core, stage, before) : undefined;
    if (before || stage || redraw) display.flush(true);
  };
  const rescan = (redraw?: boolean): void => {
    const halfTurn = core.driver.halfTurn;
    const mirrorX = (!!core.options.mirrorX != halfTurn) != view.flippedX;
    const mirrorY = (!!core.options.mirrorY != halfTurn) != view.flippedY;
    const commands = viewer.viewCommands(view, mirrorX, mirrorY);
    const plain = !view.scrolledBy && view.bandRows == height && !view.flippedX && !view.flippedY;
    if (core.beforeView) core.beforeView();
    remember(core, Kept.View, plain ? [] : commands);
    send(core, commands);
    // Only a row outside the ring makes the staged frame depend on the scroll and the band.
    if (redraw || height > ringRows) restage(redraw);
  };

  return {
    setInverse: (on) => {
      view.inverted = !!flag(on);
      if (viewer.inverseCommand) keep(core, "reverse", [viewer.inverseCommand | flag(on)]);
      if (!viewer.inverseCommand || view.bandRows < height) restage();
    },
    setAllPixelsOn: (on) => {
      view.allLit = !!flag(on);
      if (viewer.allLitCommand) keep(core, "entire", [viewer.allLitCommand | flag(on)]);
      else restage();
    },
    setMirror: (leftToRight, topToBottom) => {
      view.flippedX = !!(turns & 1 ? topToBottom : leftToRight);
      view.flippedY = !!(turns & 1 ? leftToRight : topToBottom);
      rescan(true);
    },
    // From a half turn on, the user's axis runs against the frame's rows.
    setScroll:
      ringRows > height
        ? lacking(core, "hardware scroll: its glass shows only a part of the RAM's rows")
        : (pixels) => {
            view.scrolledBy = around(finite("pixels", pixels) * (turns > 1 ? -1 : 1), height);
            rescan();
          },
    setPartial: fewestRows
      ? (firstRow, rowCount) => {
          const first = firstRow === undefined ? 0 : wholeInRange("the first row", firstRow, 0, height - fewestRows);
          view.bandRows =
            rowCount === undefined
              ? height - first
              : wholeInRange("the number of rows", rowCount, fewestRows, height - first);
          view.bandStart = turns > 1 ? height - first - view.bandRows : first;
          rescan();
        }
      : lacking(core, "partial display"),
  };
};

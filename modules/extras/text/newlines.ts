/** The stage that makes `print` follow newlines. */
import type { LayoutStage, TextCore } from "../../extension";
import { cellStages } from "../shared/stages";

export const fillStage = (core: TextCore): void => {
  const followNewlines: LayoutStage = (text, next) =>
    text
      .split("\n")
      .slice(0, core.rows + 1)
      .forEach((line, index) => {
        // Below the last row, text is clipped as it is beyond the last column.
        if (index && core.row < core.rows - 1) {
          core.col = 0;
          core.row++;
        } else if (index) core.col = core.span;
        next(line.split("\r").join(""));
      });
  cellStages(core).newlines = (text, next) => (text.includes("\n") ? followNewlines(text, next) : next(text));
};

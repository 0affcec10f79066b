/** The stage that makes `print` follow newlines. */
import type { TextCore } from "../../extension";
import { cellStages } from "../shared/stages";

export const fillStage = (core: TextCore): void => {
  cellStages(core).newlines = (text, next) => {
    if (!text.includes("\n")) return next(text);
    const lines = text.split("\r").join("").split("\n");
    next(lines[0]);
    for (let index = 1; index < lines.length; index++) {
      // Below the last row, text is clipped as it is beyond the last column.
      const isBelow = core.row >= core.rows - 1;
      core.col = isBelow ? core.span : 0;
      if (isBelow) return next("");
      core.row++;
      next(lines[index]);
    }
  };
};

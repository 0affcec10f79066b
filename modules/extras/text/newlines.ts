/** The stage that makes `print` follow newlines. */
import type { LayoutStage, TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { cellStages } from "../shared/stages";

export const fillStage = (display: CharacterDisplay, core: TextCore): void => {
  const followNewlines: LayoutStage = (text, next) =>
    text
      .split("\n")
      .slice(0, core.rows + 1)
      .forEach((line, index) => {
        // Below the last row, text is clipped as it is beyond the last column.
        if (index) display.setCursor(core.row < core.rows - 1 ? 0 : core.span, Math.min(core.row + 1, core.rows - 1));
        next(line.split("\r").join(""));
      });
  cellStages(core).newlines = (text, next) => (text.includes("\n") ? followNewlines(text, next) : next(text));
};

/** The visible cursor. The core addresses every write anew, so this puts the controller's cursor back after each. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import type { CharacterControls } from "../../types/lcm-controls";
import { cellCommand, cellsInRow } from "../shared/cells";
import { finite, flag } from "../../hal/numbers";
import { afterRestore, sendMode } from "../shared/settings";
import type { TextState } from "./types";

export const cursorControls = (
  display: CharacterDisplay,
  core: TextCore,
  state: TextState,
): Pick<CharacterControls, "showCursor" | "setBlink" | "moveCursor"> => {
  const commit = core.commit;
  let style = 0;

  const place = (): void => {
    if (!style) return;
    const col = state.backwards && core.col >= core.span ? 0 : Math.min(core.col, cellsInRow(core) - 1);
    core.bus.command([cellCommand(core, col, state.doubled ? 0 : core.row)]);
  };
  const styler =
    (bit: number) =>
    (on?: boolean): void => {
      style = flag(on) ? style | bit : style & ~bit;
      core.driver.awake = [Hd44780.Control | Hd44780.DisplayOn | style];
      core.commit();
      sendMode(core);
    };

  state.placeCursor = place;
  afterRestore(core, place);
  core.commit = () => {
    commit();
    if (core.up) place();
  };
  return {
    showCursor: styler(Hd44780.CursorOn),
    setBlink: styler(Hd44780.BlinkOn),
    moveCursor: (cells) =>
      display.setCursor(Math.max(0, Math.min(core.col + finite("cells", cells), core.span - 1)), core.row),
  };
};

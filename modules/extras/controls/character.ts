/** The controls of a character module. Each group loads at its first call. */
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { forwarding } from "../shared/forwarding";
import defer * as settings from "./character-settings";
import defer * as cursor from "./cursor";
import type { TextState } from "./cursor";
import { flowControls } from "./flow";

const CURSOR = "showCursor setBlink moveCursor";
const SETTINGS =
  "setContrast getContrast setFrameRate setBias setRegulator setBooster setIcons setDoubleHeight setSupply";

export const characterControls = (display: CharacterDisplay, core: TextCore): object => {
  const state: TextState = {};
  const setCursor = display.setCursor;
  return Object.assign(
    forwarding(CURSOR, () => cursor.cursorControls(display, core, state)),
    forwarding(SETTINGS, () => settings.characterSettings(core, SETTINGS, state)),
    flowControls(display, core, state),
    {
      setCursor: (col: number, row: number) => {
        setCursor(col, row);
        if (state.placeCursor && core.up) state.placeCursor();
      },
    },
  );
};

/** The controls of a character module. Each group loads at its first call. */
import type { TextCore } from "../../extension";
import type { CharacterDisplay } from "../../types/display";
import { forwarding } from "../shared/forwarding";
import defer * as settings from "./character-settings";
import defer * as cursor from "./cursor";
import defer * as flow from "./flow";
import type { TextState } from "./types";

const CURSOR = "showCursor setBlink moveCursor";
const FLOW = "shiftDisplay home useHiddenCells setTextDirection setAutoscroll";
const SETTINGS =
  "setContrast getContrast setFrameRate setBias setRegulator setBooster setIcons setDoubleHeight setSupply";

/** The display's own methods that a shift, a direction or a visible cursor affects. */
const affectedMethods = (display: CharacterDisplay, core: TextCore, state: TextState): Partial<CharacterDisplay> => {
  const setCursor = display.setCursor;
  const write = display.write;
  const clear = display.clear;
  const show = display.show;
  return {
    setCursor: (col, row) => {
      setCursor(col, row);
      if (state.placeCursor && core.up) state.placeCursor();
    },
    write: (code) => (state.step ? state.step(() => write(code)) : write(code)),
    clear: () => {
      if (state.forgetShift) state.forgetShift();
      clear();
    },
    show: (lines) => {
      show(lines);
      if (state.undoShift) state.undoShift();
    },
  };
};

export const characterControls = (display: CharacterDisplay, core: TextCore): object => {
  const state: TextState = {};
  return Object.assign(
    forwarding(CURSOR, () => cursor.cursorControls(display, core, state)),
    forwarding(FLOW, () => flow.flowControls(display, core, state)),
    forwarding(SETTINGS, () => settings.characterSettings(core, SETTINGS, state)),
    affectedMethods(display, core, state),
  );
};

/** The settings of a character module, two of which disturb its text. */
import type { Setters } from "../../controllers/capabilities/settings";
import type { TextCore } from "../../extension";
import { flag } from "../../hal/numbers";
import type { TextState } from "./types";
import { settingControls } from "./settings";

export const characterSettings = (core: TextCore, names: string, state: TextState): object => {
  // Writing the icons points the controller away from the text.
  const methods = settingControls(core, names, () => state.placeCursor && state.placeCursor()) as Setters;
  const setDoubleHeight = methods.setDoubleHeight;
  methods.setDoubleHeight = (on) => {
    const ends = state.doubled && !flag(on);
    setDoubleHeight(on);
    state.doubled = !!flag(on);
    // The second line has had none of its text meanwhile.
    if (ends && core.up) core.restore();
    else core.commit();
  };
  return methods;
};

/** The controls of a graphic module. Each group loads at its first call. */
import type { GraphicCore } from "../../extension";
import type { GraphicDisplay } from "../../types/display";
import { forwarding } from "../shared/forwarding";
import defer * as settings from "./settings";
import defer * as view from "./view";

const VIEW = "setInverse setAllPixelsOn setMirror setScroll setPartial";
const SETTINGS =
  "setContrast getContrast setFrameRate setBias setRegulator setBooster setIcons" +
  " setGrayShades setLineInversion setTemperatureCompensation";

export const graphicControls = (display: GraphicDisplay, core: GraphicCore): object =>
  Object.assign(
    forwarding(VIEW, () => view.viewControls(display, core)),
    forwarding(SETTINGS, () => settings.settingControls(core, SETTINGS)),
  );

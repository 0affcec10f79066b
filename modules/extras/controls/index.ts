/** Named methods for the controllers' instructions. */
import { type Core, coreOf, type GraphicCore, isGraphic, type TextCore, hasController } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import { cursorControls, type TextState } from "./cursor";
import { flowControls } from "./flow";
import { contrastControls, st7571Controls, uc1604Controls } from "./graphic-drive";
import { lacking } from "../shared/settings";
import { st7032Controls } from "./st7032";
import { viewControls } from "./view";

/** What only some controllers have. The others get methods that say so. */
const DRIVE = "setFrameRate setBias setRegulator setBooster setIcons";
const CHARACTER = " setDoubleHeight setSupply";
const GRAPHIC = " setGrayShades setLineInversion setTemperatureCompensation";

const refusals = (core: Core, names: string): object => {
  const noContrast = lacking(core, "contrast instruction: turn the potentiometer on VO");
  const methods: Record<string, () => never> = { setContrast: noContrast, getContrast: noContrast };
  names.split(" ").forEach((name) => (methods[name] = lacking(core, "instruction for " + name)));
  return methods;
};

const characterControls = (display: CharacterDisplay, core: TextCore): object => {
  const state: TextState = {};
  const own = hasController(core, "st7032") ? st7032Controls(core, state) : {};
  return Object.assign(
    refusals(core, DRIVE + CHARACTER),
    own,
    cursorControls(display, core, state),
    flowControls(display, core, state),
  );
};

const graphicControls = (display: GraphicDisplay, core: GraphicCore): object => {
  const methods = Object.assign(refusals(core, DRIVE + GRAPHIC), viewControls(display, core));
  return hasController(core, "sbn1661")
    ? methods
    : Object.assign(
        methods,
        contrastControls(core),
        (hasController(core, "st7571") ? st7571Controls : uc1604Controls)(core),
      );
};

export const name = "lcm-controls";
export { version } from "../../extension";

export const attach = (display: Display): object =>
  isGraphic(display)
    ? graphicControls(display as GraphicDisplay, coreOf(display) as GraphicCore)
    : characterControls(display as CharacterDisplay, coreOf(display) as TextCore);

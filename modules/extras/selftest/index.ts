/** A test pattern and a contrast sweep, for a panel that stays blank. */
import { St7032 } from "../../controllers/st7032";
import { coreOf, fail, isGraphic } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import type { DriveControls } from "../../types/lcm-controls";
import type { SelfTestMethods, SelfTestSettings } from "../../types/lcm-selftest";
import { cellPattern, dotPattern } from "./patterns";
import { inRange } from "../../hal/numbers";
import { send } from "../shared/settings";
import { checkSettings } from "../shared/pins/switches";

const STEPS = 10;
const USUAL_STEP_MS = 700;
const LONGEST_STEP_MS = 60_000;

export const name = "lcm-selftest";
export { version } from "../../extension";

export const attach = (display: Display & Partial<DriveControls>, given?: SelfTestSettings): SelfTestMethods => {
  const core = coreOf(display);
  const settings = checkSettings("lcm-selftest", given, "stepMs");
  const stepMs = settings.stepMs === undefined ? USUAL_STEP_MS : inRange("stepMs", settings.stepMs, 1, LONGEST_STEP_MS);
  const contrastCommands = core.driver.contrastCommands;
  let timer = 0;
  /** The contrast to go back to, while a sweep has changed it. */
  let usual: number | undefined;

  const drawPattern = (): ((caption: string) => void) =>
    isGraphic(display) ? dotPattern(display as GraphicDisplay) : cellPattern(display as CharacterDisplay);
  /** lcm-controls knows the settings that share the ST7032's contrast instruction. */
  const setContrast = (contrast: number): void => {
    const commands = contrastCommands!(contrast);
    if (display.setContrast) display.setContrast(contrast);
    else
      send(core, isGraphic(display) ? commands : [St7032.Normal | St7032.TableOne].concat(commands, [St7032.Normal]));
  };
  const stop = (): void => {
    const contrast = usual;
    if (timer) clearTimeout(timer);
    timer = 0;
    usual = undefined;
    if (contrast !== undefined && !core.closed) setContrast(contrast);
  };

  core.hook("close", (next) => {
    stop();
    next();
  });
  return {
    showTestPattern: () => {
      stop();
      drawPattern()("");
    },
    selfTest: (done) => {
      if (done !== undefined && typeof done != "function") fail("done must be a function");
      stop();
      const caption = drawPattern();
      let step = 0;
      const next = (): void => {
        timer = 0;
        if (!contrastCommands || step > STEPS) {
          stop();
          caption("");
          if (done) done();
          return;
        }
        caption((step / STEPS).toFixed(1));
        setContrast(step / STEPS);
        // A panel that is still starting has not seen this step.
        if (core.up || step) step++;
        timer = setTimeout(next, stepMs);
      };
      if (contrastCommands) usual = display.getContrast ? display.getContrast() : core.options.contrast!;
      next();
    },
  };
};

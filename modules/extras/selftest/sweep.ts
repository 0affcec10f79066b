/** Shows the pattern, and steps through the contrasts. */
import defer * as capability from "../../controllers/capabilities/traits";
import { type Core, fail, isGraphic, isUp } from "../../extension";
import type { CharacterDisplay, Display, GraphicDisplay } from "../../types/display";
import type { DriveControls } from "../../types/lcm-controls";
import type { SelfTestMethods } from "../../types/lcm-selftest";
import defer * as patterns from "./patterns";

const STEPS = 10;

export const createSelfTest = (
  display: Display & Partial<DriveControls>,
  core: Core,
  stepMs: number,
): SelfTestMethods => {
  const contrastCommands = core.driver.contrastCommands;
  const table = capability.traitsOf(core.driver).contrastTable;
  let timer = 0;
  /** The contrast to go back to, while a sweep has changed it. */
  let usual: number | undefined;

  const drawPattern = (): ((caption: string) => void) =>
    isGraphic(display)
      ? patterns.dotPattern(display as GraphicDisplay)
      : patterns.cellPattern(display as CharacterDisplay);
  const setContrast = (contrast: number): void => {
    // Where other settings share the contrast's commands, only lcm-controls knows their values.
    if (display.setContrast) return display.setContrast(contrast);
    const commands = contrastCommands!(contrast);
    if (isUp(core)) core.bus.command(table ? [table[0]].concat(commands, [table[1]]) : commands);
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

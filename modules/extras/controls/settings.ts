/** The settings that only some controllers have. The others get methods that say so. */
import defer * as capability from "../../controllers/capabilities/settings";
import { type Core, isUp } from "../../extension";
import { inRange } from "../../hal/numbers";
import { afterRestore, keep, lacking } from "../shared/settings";

/** `names` has spaces between. `afterIcons` runs whenever the icon line has been written. */
export const settingControls = (core: Core, names: string, afterIcons?: () => void): object => {
  let contrast = core.options.contrast!;
  let writeIcons: (() => void) | undefined;
  const sendIcons = (): void => {
    writeIcons!();
    if (afterIcons) afterIcons();
  };
  const setters = capability.settersOf({
    options: core.options,
    driver: core.driver,
    bus: core.bus,
    keepCommands: (name, commands) => keep(core, name, commands),
    keepIcons: (write) => {
      const up = isUp(core);
      if (!writeIcons) afterRestore(core, sendIcons);
      writeIcons = write;
      if (up) sendIcons();
    },
  });
  const setContrast = setters.setContrast;
  const noContrast = lacking(core, "contrast instruction: turn the potentiometer on VO");
  const methods: Record<string, unknown> = Object.assign(setters, {
    getContrast: setContrast ? () => contrast : noContrast,
    setContrast: setContrast
      ? (value: number) => {
          contrast = inRange("contrast", value, 0, 1);
          setContrast(contrast);
        }
      : noContrast,
  });
  names.split(" ").forEach((name) => (methods[name] = methods[name] || lacking(core, "instruction for " + name)));
  return methods;
};

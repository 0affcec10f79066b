/** The drive settings of the ST7571 and the UC1604. */
import { St7571 } from "../../controllers/st7571";
import { Uc1604 } from "../../controllers/uc1604";
import { fail, type GraphicCore, isUp } from "../../extension";
import type { DriveControls, GraphicControls } from "../../types/lcm-controls";
import { iconLevels } from "./icons";
import { inRange, numeric, wholeInRange } from "../../hal/numbers";
import { afterRestore, keep } from "../shared/settings";

type Methods = Partial<DriveControls & GraphicControls>;

const enum St7571Limit {
  LowestBias = 5,
  HighestBias = 12,
  /** Code 7 can pass the chip's 15 V. */
  HighestRatio = 6,
  FewestInverted = 3,
  MostInverted = 33,
  /** The chip inverts after this many lines more than its register holds. */
  InversionOffset = 2,
}
const enum Uc1604Limit {
  LowestBias = 6,
  HighestBias = 9,
  PumpBits = 3,
}
const BOOSTER_SHIFT = 2;
/** By code, in percent per degree. */
const COMPENSATIONS = [0, -0.05, -0.1, -0.15];

const boosterLevel = (level: number | boolean): number => wholeInRange("level", numeric(level), 0, 3);

export const contrastControls = (core: GraphicCore): Methods => {
  let contrast = core.options.contrast!;
  return {
    getContrast: () => contrast,
    setContrast: (value) =>
      keep(core, "volume", core.driver.contrastCommands!((contrast = inRange("contrast", value, 0, 1)))),
  };
};

export const uc1604Controls = (core: GraphicCore): Methods => {
  const keepByte = (name: string, command: number): void => keep(core, name, [command]);
  return {
    setFrameRate: (code) => keepByte("rate", Uc1604.FrameRate | wholeInRange("code", code, 0, 3)),
    setBias: (divisor) =>
      keepByte(
        "bias",
        Uc1604.BiasNinth -
          Uc1604Limit.HighestBias +
          wholeInRange("bias", divisor, Uc1604Limit.LowestBias, Uc1604Limit.HighestBias),
      ),
    setBooster: (level) => keepByte("pump", (Uc1604.InternalPower & ~Uc1604Limit.PumpBits) | boosterLevel(level)),
    setTemperatureCompensation: (percent) => {
      const code = COMPENSATIONS.findIndex((each) => each == percent);
      if (code < 0) fail("compensation must be " + COMPENSATIONS.join(" or ") + ", not " + percent);
      keepByte("compensation", Uc1604.Compensation | code);
    },
  };
};

const iconSetter = (core: GraphicCore): DriveControls["setIcons"] => {
  const planes = core.geometry.planes;
  let bytes: Uint8Array | undefined;
  // Turning the icons on selects their page.
  const sendIcons = (): void => {
    const line = bytes;
    if (!line) return;
    const commands = core.driver.addressing.locate(0, 0, line.length);
    commands[0] = St7571.Icons | 1;
    core.bus.transact(core.bus.prepare(commands, 0, [line]));
  };
  afterRestore(core, sendIcons);
  return (levels) => {
    const dots = iconLevels(levels, core.geometry.width, 2 * planes - 1);
    const up = isUp(core);
    bytes = dots && new Uint8Array(dots.length * planes);
    if (dots) {
      dots.forEach((level, x) => {
        bytes![x * planes] = level >> (planes - 1);
        bytes![x * planes + planes - 1] = level & 1;
      });
      if (up) sendIcons();
    } else if (up) {
      core.bus.command([St7571.Icons]);
    }
  };
};

export const st7571Controls = (core: GraphicCore): Methods => {
  let rate: number = St7571.UsualFrameRate;
  let boosterBits: number = St7571.BoosterLevel;
  const sendMode = (): void => keep(core, "rate", [St7571.Mode, (rate << 4) | boosterBits]);
  return {
    setIcons: iconSetter(core),
    setFrameRate: (code) => {
      rate = wholeInRange("code", code, 0, 15);
      sendMode();
    },
    setBooster: (level) => {
      boosterBits = boosterLevel(level) << BOOSTER_SHIFT;
      sendMode();
    },
    setBias: (divisor) =>
      keep(core, "bias", [
        St7571.BiasTwelfth -
          St7571Limit.HighestBias +
          wholeInRange("bias", divisor, St7571Limit.LowestBias, St7571Limit.HighestBias),
      ]),
    setRegulator: (code) =>
      keep(core, "ratio", [St7571.Regulator | wholeInRange("code", code, 0, St7571Limit.HighestRatio)]),
    setGrayShades: (light, dark) =>
      keep(core, "shades", [
        St7571.ExtensionOne,
        St7571.LightShade | wholeInRange("light", light, 0, 15),
        St7571.DarkShade | wholeInRange("dark", dark, 0, 15),
        St7571.LeaveExtension,
      ]),
    setLineInversion: (count) =>
      keep(
        core,
        "inversion",
        count === 0
          ? [St7571.NoLineInversion]
          : [
              St7571.LineInversion,
              wholeInRange("lines other than 0", count, St7571Limit.FewestInverted, St7571Limit.MostInverted) -
                St7571Limit.InversionOffset,
            ],
      ),
  };
};

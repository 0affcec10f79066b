/**
 * How the ST7571 starts and is addressed.
 * @startup
 */
import type { GraphicOptions } from "../../types/display";
import type { GraphicDriver } from "../types";
import { contrastCommands, locate, locateAndAnnounce, scanCommands, St7571 } from "./commands";

/** The pin reset that precedes the script has set the other registers. */
export const st7571 = (
  options: GraphicOptions,
  height: number,
  serial: boolean,
  hasRegisterPin: boolean,
): GraphicDriver => ({
  chip: "st7571",
  halfTurn: false,
  contrastCommands,
  settleMs: 2,
  script: [
    [
      scanCommands(!!options.mirrorX, !!options.mirrorY, height).concat(contrastCommands(options.contrast!), [
        St7571.Mode,
        (St7571.UsualFrameRate << 4) | St7571.BoosterLevel,
        St7571.ExtensionThree,
        St7571.ColourMode | +(options.gray === false),
        St7571.LeaveExtension,
        St7571.OscillatorOn,
        St7571.Regulator | St7571.UsualRatio,
        St7571.BiasTwelfth,
        St7571.Power | St7571.ConverterOn,
      ]),
      200,
    ],
    [[St7571.Power | St7571.ConverterOn | St7571.RegulatorOn], 200],
    [[St7571.Power | St7571.ConverterOn | St7571.RegulatorOn | St7571.FollowerOn], 10],
  ],
  awake: [St7571.LeavePowerSave, St7571.DisplayOn],
  asleep: [St7571.DisplayOff, St7571.PowerSave],
  addressing: {
    locate: hasRegisterPin ? locate : locateAndAnnounce,
    firstChip: 0,
    pageCommand: St7571.Page,
    chipWidth: 0,
    firstColumn: 0,
    announce: hasRegisterPin ? 0 : St7571.DataLength,
    pagesInRun: 1,
    cycleNs: serial ? 200 : 500,
  },
});

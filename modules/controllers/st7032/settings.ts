/** The settings of the ST7032's instruction table 1, and its double height. They share their commands, so all are sent together. */
import type { CharacterBus } from "../../bus/types";
import { fail } from "../../hal/errors";
import { flag, inRange, numeric, wholeInRange } from "../../hal/numbers";
import type { Connection, Setters } from "../capabilities/settings";
import { Hd44780 } from "../hd44780-commands";
import { contrastAt, St7032, Supply } from "./commands";
import defer * as doubleHeight from "./double-height";
import defer * as iconRam from "./icons";
import defer * as start from "./index";

export const setters = (panel: Connection): Setters<"st7032"> => {
  const bus = panel.bus as CharacterBus;
  let contrast = panel.options.contrast!;
  let supply: number;
  let booster: boolean;
  let ratio: number;
  let frequency: number = St7032.UsualFrequency;
  let biasBit = 0;
  let icons: number[] | undefined;
  /** Undefined until the first `setDoubleHeight`. */
  let doubled: boolean | undefined;

  const suitSupply = (volts: number): void => {
    supply = volts;
    booster = volts <= Supply.HighestBoosted;
    ratio = booster ? St7032.BoostedRatio : St7032.DirectRatio;
  };
  const inTableOne = (commands: readonly number[]): number[] => {
    const functionSet = doubled ? (St7032.Normal & ~Hd44780.TwoLines) | St7032.DoubleHeight : St7032.Normal;
    return [functionSet | St7032.TableOne].concat(commands, [functionSet]);
  };
  const update = (): void => {
    const level = contrastAt(supply)(contrast);
    const power = (level[1] & ~St7032.BoosterOn) | (booster ? St7032.BoosterOn : 0) | (icons ? St7032.IconsOn : 0);
    const follower = St7032.Follower | St7032.FollowerOn | ratio;
    panel.keepCommands("tableOne", inTableOne([St7032.Oscillator | biasBit | frequency, level[0], power, follower]));
  };

  suitSupply(panel.options.supply || Supply.Usual);
  return {
    setContrast: (value) => {
      contrast = value;
      update();
    },
    setFrameRate: (code) => {
      frequency = wholeInRange("code", code, 0, 7);
      update();
    },
    setBias: (divisor) => {
      biasBit = wholeInRange("bias", divisor, 4, 5) < 5 ? St7032.QuarterBias : 0;
      update();
    },
    setRegulator: (code) => {
      ratio = wholeInRange("code", code, 0, 7);
      update();
    },
    setBooster: (level) => {
      const on = wholeInRange("level", numeric(level), 0, 1) > 0;
      if (on && supply > Supply.HighestBoosted) fail("the booster must stay off at this supply");
      booster = on;
      update();
    },
    setSupply: (volts) => {
      suitSupply(inRange("supply", volts, Supply.Lowest, Supply.Highest));
      // A later start must not boost a high supply even for a moment.
      panel.driver.script = start.st7032(contrast, supply).script;
      update();
    },
    setIcons: (levels) => {
      icons = levels && iconRam.iconBytes(levels);
      panel.keepIcons(() => {
        if (icons) iconRam.writeIcons(bus, inTableOne([St7032.IconAddress]), icons);
      });
      update();
    },
    setDoubleHeight: (on) => {
      if (doubled === undefined) doubleHeight.holdSecondLineBack(bus, () => !!doubled);
      doubled = !!flag(on);
      update();
    },
  };
};

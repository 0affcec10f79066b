/** The ST7032's instruction table 1, and its double height. */
import { fail, isUp, type TextCore, Word } from "../../extension";
import { Hd44780 } from "../../controllers/hd44780-commands";
import { St7032, st7032, Supply } from "../../controllers/st7032";
import type { CharacterControls, DriveControls } from "../../types/lcm-controls";
import type { TextState } from "./cursor";
import { iconLevels } from "./icons";
import { flag, inRange, numeric, wholeInRange } from "../../hal/numbers";
import { afterRestore, keep } from "../shared/settings";

const enum Limit {
  IconsInByte = 5,
  Icons = 80,
}
const QUARTER_BIAS = 0x08;
/** The regulator codes that the start chooses. */
const BOOSTED_RATIO = 4;
const DIRECT_RATIO = 1;

const asWord =
  (kind: Word) =>
  (byte: number): number =>
    (byte << Word.ByteShift) | kind;

/** Double height has no second line. The core goes on keeping its content, but none of it may be sent. */
const holdSecondLineBack = (core: TextCore, state: TextState): void => {
  const sendWords = core.bus.sendWords;
  // Everything must pass the filter below.
  core.bus.sendRun = 0;
  core.bus.sendWords = (words) => {
    if (!state.doubled) return sendWords(words);
    const passed: number[] = [];
    let inSecondLine = false;
    words.forEach((word) => {
      if (!((word >> Word.RegisterBit) & 1))
        inSecondLine = word >> Word.ByteShift >= Hd44780.DdramAddress + Hd44780.SecondLine;
      if (!inSecondLine) passed.push(word);
    });
    if (passed.length) sendWords(passed);
  };
};

export const st7032Controls = (
  core: TextCore,
  state: TextState,
): DriveControls & Pick<CharacterControls, "setDoubleHeight" | "setSupply"> => {
  let contrast = core.options.contrast!;
  let driver = st7032(contrast, core.options.supply || Supply.Usual);
  /** The driver boosts every supply that may be boosted. */
  const mayBoost = (): boolean => !!(driver.contrastCommands!(0)[1] & St7032.BoosterOn);
  let booster = mayBoost();
  let ratio = booster ? BOOSTED_RATIO : DIRECT_RATIO;
  let frequency: number = St7032.UsualFrequency;
  let biasBit = 0;
  let icons: number[] | undefined;
  let filtering = false;

  const inTableOne = (commands: readonly number[]): number[] => {
    const functionSet = state.doubled ? (St7032.Normal & ~Hd44780.TwoLines) | St7032.DoubleHeight : St7032.Normal;
    return [functionSet | St7032.TableOne].concat(commands, [functionSet]);
  };
  const update = (): void => {
    const level = driver.contrastCommands!(contrast);
    const power = (level[1] & ~St7032.BoosterOn) | (booster ? St7032.BoosterOn : 0) | (icons ? St7032.IconsOn : 0);
    keep(
      core,
      "tableOne",
      inTableOne([
        St7032.Oscillator | biasBit | frequency,
        level[0],
        power,
        St7032.Follower | St7032.FollowerOn | ratio,
      ]),
    );
  };
  const sendIcons = (): void => {
    if (icons)
      core.bus.sendWords(
        inTableOne([St7032.IconAddress])
          .map(asWord(Word.Command))
          .concat(icons.map(asWord(Word.Data))),
      );
  };

  // The cursor's own step comes later, and points the controller back at the text.
  afterRestore(core, sendIcons);
  return {
    getContrast: () => contrast,
    setContrast: (value) => {
      contrast = inRange("contrast", value, 0, 1);
      update();
    },
    setFrameRate: (code) => {
      frequency = wholeInRange("code", code, 0, 7);
      update();
    },
    setBias: (divisor) => {
      biasBit = wholeInRange("bias", divisor, 4, 5) < 5 ? QUARTER_BIAS : 0;
      update();
    },
    setRegulator: (code) => {
      ratio = wholeInRange("code", code, 0, 7);
      update();
    },
    setBooster: (level) => {
      const on = wholeInRange("level", numeric(level), 0, 1) > 0;
      if (on && !mayBoost()) fail("the booster must stay off at this supply");
      booster = on;
      update();
    },
    setSupply: (volts) => {
      driver = st7032(contrast, inRange("supply", volts, Supply.Lowest, Supply.Highest));
      booster = mayBoost();
      ratio = booster ? BOOSTED_RATIO : DIRECT_RATIO;
      // A later start must not boost a high supply even for a moment.
      core.driver.script = driver.script;
      update();
    },
    setIcons: (levels) => {
      const dots = iconLevels(levels, Limit.Icons, 1);
      icons =
        dots &&
        new Array(Limit.Icons / Limit.IconsInByte)
          .fill(0)
          .map((_, address) =>
            dots
              .slice(address * Limit.IconsInByte, (address + 1) * Limit.IconsInByte)
              .reduce((byte, dot) => (byte << 1) | dot, 0),
          );
      if (isUp(core)) sendIcons();
      update();
      core.commit();
    },
    setDoubleHeight: (on) => {
      const ends = state.doubled && !flag(on);
      if (!filtering) holdSecondLineBack(core, state);
      filtering = true;
      state.doubled = !!flag(on);
      update();
      if (ends && core.up) core.restore();
      else core.commit();
    },
  };
};

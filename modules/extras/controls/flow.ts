/** Display shift, text direction and autoscroll. The controller's entry mode stays as it is, as the core's writes rely on it. */
import { Hd44780 } from "../../controllers/hd44780-commands";
import { fail, isUp, type LayoutStage, type TextCore } from "../../extension";
import { pause } from "../../hal/system";
import type { CharacterDisplay } from "../../types/display";
import type { CharacterControls } from "../../types/lcm-controls";
import { characterAt } from "../shared/encoding";
import { cellStages } from "../shared/stages";
import type { TextState } from "./types";
import { around, finite, flag } from "../../hal/numbers";
import { lacking, remember, send } from "../shared/settings";

type FlowMethods = "shiftDisplay" | "home" | "useHiddenCells" | "setTextDirection" | "setAutoscroll";

const DIRECTIONS = ["ltr", "rtl"];

/** The shorter way round. */
const shiftCommands = (cells: number, ring: number): number[] => {
  const left = around(cells, ring);
  const right = ring - left;
  return new Array(Math.min(left, right)).fill(
    Hd44780.Shift | Hd44780.WholeDisplay | (right < left ? Hd44780.Rightwards : 0),
  );
};

export const flowControls = (
  display: CharacterDisplay,
  core: TextCore,
  state: TextState,
): Pick<CharacterControls, FlowMethods> => {
  const ring = core.driver.lineLength;
  let shift = 0;
  let hidden = false;
  let autoscroll = false;

  const noteShift = (cells: number): void => {
    remember(core, "shifted", shiftCommands(cells, ring));
    shift = around(cells, ring);
  };
  const shiftBy = (cells: number): void => {
    noteShift(shift + cells);
    send(core, shiftCommands(cells, ring));
  };
  const wantsRing = (on?: boolean): boolean => {
    isUp(core);
    if (flag(on) && core.rows != 2) lacking(core, "hidden cells: they need glass of two rows")();
    return !!flag(on);
  };
  const fitSpan = (): void => {
    core.span = hidden || autoscroll ? Hd44780.LineLength : display.cols;
    display.setCursor(Math.min(core.col, core.span), core.row);
  };
  const moveTo = (col: number): void => {
    core.col = col;
    core.commit();
  };
  /** Lets `put` write one cell, and then moves the cursor on as the modes ask. Beyond either end of the row, text is clipped. */
  const step = (put: () => void): void => {
    const direction = state.backwards ? -1 : 1;
    const col = (core.col = autoscroll ? core.col % Hd44780.LineLength : core.col);
    const row = core.row;
    put();
    if (core.row != row) return moveTo(state.backwards ? display.cols - 1 : 0);
    if (core.col != col + 1) return;
    if (autoscroll) shiftBy(direction);
    moveTo(around(col + direction, autoscroll ? Hd44780.LineLength : core.span + 1));
  };
  const stepThrough: LayoutStage = (text, next) => {
    for (let at = 0; at >= 0 && at < text.length;) {
      const character = characterAt(text, at);
      step(() => next(character));
      at += character.length;
      if (core.col >= core.span) at = text.indexOf("\n", at);
    }
    // Like any other call, this one notices a closed display.
    if (!text) next(text);
  };
  const noteModes = (): void => {
    state.step = autoscroll || state.backwards ? step : undefined;
    cellStages(core).direction = state.step && stepThrough;
  };

  state.forgetShift = () => noteShift(0);
  state.undoShift = () => {
    if (shift) shiftBy(-shift);
  };
  return {
    shiftDisplay: (cells) => shiftBy(finite("cells", cells) % ring),
    home: () => {
      noteShift(0);
      core.col = core.row = 0;
      send(core, [Hd44780.Home]);
      pause(Hd44780.SlowMs * 1e3);
    },
    useHiddenCells: (on) => {
      hidden = wantsRing(on);
      fitSpan();
    },
    setAutoscroll: (on) => {
      autoscroll = wantsRing(on);
      noteModes();
      fitSpan();
    },
    setTextDirection: (direction) => {
      isUp(core);
      if (!DIRECTIONS.includes(direction)) fail("direction must be ltr or rtl, not " + direction);
      state.backwards = direction == "rtl";
      noteModes();
    },
  };
};

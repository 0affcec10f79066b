import { isGraphic, textCore } from "../../extension";
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import { measureWith, rulerOf } from "../shared/metrics";
import type { SpellingCore } from "../shared/spelling";
import { wrapText } from "./layout";
import { textCells } from "./text-cells";
import { textDots } from "./text-dots";

export const name = "lcm-text";
export { version } from "../../extension";

const onCells = (display: CharacterDisplay): TextMethods => {
  const ruler = rulerOf(display);
  const core: SpellingCore = textCore(display, name);
  const respelt = (text: unknown): string => (core.respell ? core.respell("" + text) : "" + text);
  return Object.assign(textCells(display, core), {
    measureText: (text: unknown) => measureWith(ruler, respelt(text)),
    wrapText: (text: unknown, width?: number) =>
      wrapText(ruler, respelt(text), width === undefined ? display.cols : width),
  });
};

export const attach = (display: CharacterDisplay & GraphicDisplay): TextMethods =>
  isGraphic(display) ? textDots(display) : onCells(display);

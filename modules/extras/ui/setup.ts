/** Checks the settings of `createUi`, and the fonts of widgets. @startup */
import { isGraphic } from "../../extension";
import type { Lettered, UiSettings } from "../../types/lcm-ui";
import { BuiltIn } from "../shared/lettering";
import { checkFields, type Need, Rule } from "./fields";
import type { AnyDisplay, Context } from "./types";

/** Gives the height of a line. The font is prepared here, so that no frame has to. */
export const checkFont = (display: AnyDisplay, lettered: Lettered, need: Need): number => {
  if (!isGraphic(display)) return 1;
  if (!lettered.font && !lettered.scale) return BuiltIn.CellHeight;
  const field = lettered.font ? "font" : "scale";
  need(display.setFont, field, "left out, or lcm-fonts be in use");
  try {
    display.setFont!(lettered.font, lettered.scale);
  } catch (error) {
    need(false, field, "fit for setFont: " + (error as Error).message);
  }
  return display.measureText!("0").height;
};

export const checkUi = (display: AnyDisplay, given?: UiSettings): Pick<Context, "settings" | "lineHeight"> => {
  const settings = given || {};
  const need = checkFields("createUi", settings, { font: Rule.Any, scale: Rule.Count, words: Rule.Record });
  checkFields("createUi: words", settings.words || {}, { ok: Rule.Text, yes: Rule.Text, no: Rule.Text });
  const lineHeight = checkFont(display, settings, need);
  need(!isGraphic(display) || 2 * lineHeight + 6 <= display.height, "font", "low enough for two lines in a pop-up");
  const words = Object.assign({}, settings.words);
  return { settings: { font: settings.font, scale: settings.scale, words }, lineHeight };
};

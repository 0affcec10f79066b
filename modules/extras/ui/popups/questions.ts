/** A message, and a confirmation. */
import type { PopupSettings } from "../../../types/lcm-ui";
import { clamp } from "../../menu/kinds";
import { Rule } from "../fields";
import type { Context, Layer } from "../types";
import { checkPopup, createPopup } from "./popup";

/** Each button has a callback, and the first is also that of `back`. */
const ask = (
  context: Context,
  settings: PopupSettings,
  buttons: string[],
  callbacks: PopupSettings["onDone"][],
): Layer => {
  const content = { title: settings.title, text: settings.text, fields: buttons, focus: 0, areButtons: true };
  const turn = (steps: number): void => {
    content.focus = clamp(content.focus + (steps | 0), 0, buttons.length - 1);
    popup.showFields();
  };
  const answer = (callback: PopupSettings["onDone"]): void => {
    context.close(popup);
    if (callback) callback();
  };
  const popup = createPopup(context, content, {
    up: () => turn(-1),
    down: () => turn(1),
    turn,
    select: () => answer(callbacks[content.focus]),
    back: () => answer(callbacks[0]),
  });
  return popup;
};

export const message = (context: Context, settings: PopupSettings): Layer => {
  checkPopup("message", settings, {})(settings.title || settings.text, "text", "given, or a title");
  return ask(context, settings, [context.settings.words!.ok || "OK"], [settings.onDone]);
};

export const confirm = (context: Context, settings: PopupSettings): Layer => {
  const words = context.settings.words!;
  const need = checkPopup("confirm", settings, { onCancel: Rule.Callback });
  need(settings.title || settings.text, "text", "given, or a title");
  return ask(context, settings, [words.no || "No", words.yes || "Yes"], [settings.onCancel, settings.onDone]);
};

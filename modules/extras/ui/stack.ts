/** The stack of screens and pop-ups. It changes at once and takes the moves; the glass follows with the next frame. @startup */
import { fail } from "../../extension";
import type { Display } from "../../types/display";
import type { Ui, UiSettings } from "../../types/lcm-ui";
import type { HostableMenu } from "../menu/types";
import defer * as definitions from "./definitions";
import defer * as menus from "./menu-layer";
import defer * as painters from "./painter";
import defer * as pinEntry from "./popups/pin-entry";
import defer * as questions from "./popups/questions";
import defer * as textEntry from "./popups/text-entry";
import defer * as timeEntry from "./popups/time-entry";
import defer * as screens from "./screen";
import defer * as setup from "./setup";
import type { AnyDisplay, Box, Context, Layer } from "./types";

const coveredBoxes = (layers: readonly Layer[]): Box[] => layers.map((layer) => layer.coveredBox!).filter((box) => box);

/** Pop-ups have one width and lie in the middle of the glass, so the highest box holds the others. */
const higher = (a: Box, b: Box): Box => (a.height > b.height ? a : b);

export const createUi = (display: Display, given?: UiSettings): Ui => {
  const checked = setup.checkUi(display as AnyDisplay, given);
  let stack: Layer[] = [];
  /** The topmost screen with the pop-ups over it: as they are now, and as the last frame had them. */
  let inSight: Layer[] = [];
  let drawn: Layer[] = [];

  const painter = painters.createPainter(display as AnyDisplay, () => {
    const layers = inSight;
    const hasNewBase = layers[0] != drawn[0] && !(layers[0].isOverlay && (!drawn[0] || drawn[0].isOverlay));
    const hasLostPopup = drawn.some((layer) => !layers.includes(layer));
    const erased = hasNewBase ? painter.wholeGlass : hasLostPopup ? coveredBoxes(drawn).reduce(higher) : undefined;
    drawn = layers;
    if (erased) painter.glass.erase(erased);
    layers.forEach((layer, index) => painter.later(layer.drawLayer, erased, coveredBoxes(layers.slice(index + 1))));
  });
  const top = (): Layer | undefined => stack[stack.length - 1];
  const setStack = (layers: Layer[]): void => {
    const before = inSight;
    let first = layers.length - 1;
    while (first > 0 && layers[first].isOverlay) first--;
    stack = layers;
    inSight = layers.slice(first);
    before.forEach((layer) => inSight.includes(layer) || layer.setInSight(false, false));
    inSight.forEach((layer) => layer.setInSight(true, layer == top()));
    if (layers.length) return painter.requestFrame();
    drawn = [];
    painter.cancelFrame();
  };
  const push = (layer: Layer): object => {
    setStack(stack.includes(layer) ? stack.slice(0, stack.indexOf(layer) + 1) : stack.concat([layer]));
    return layer;
  };
  const close = (which?: object): void => {
    const closing = which || top();
    if (stack.includes(closing as Layer)) setStack(stack.filter((layer) => layer != closing));
  };
  const context: Context = {
    painter,
    settings: checked.settings,
    lineHeight: checked.lineHeight,
    close,
    leave: (layer) => layer != stack[0] && close(layer),
  };
  const toTop = (move: "up" | "down" | "turn" | "select" | "back") => (steps?: number) =>
    stack.length && top()![move](steps!);

  return {
    up: toTop("up"),
    down: toTop("down"),
    turn: toTop("turn"),
    select: toTop("select"),
    back: toTop("back"),
    top: top as Ui["top"],
    close,
    createScreen: (widgets, screenSettings) =>
      screens.createScreen(context, definitions.prepareScreen(painter, widgets, screenSettings), screenSettings || {}),
    open: (screen) => {
      const layer = screen as Layer & HostableMenu;
      if (!layer || !(layer.drawLayer || layer.hostedBy)) fail("open takes a screen from createScreen, or a menu");
      if (!layer.drawLayer) menus.makeLayer(context, layer);
      push(layer);
    },
    message: (popup) => push(questions.message(context, popup)),
    confirm: (popup) => push(questions.confirm(context, popup)),
    enterText: (popup) => push(textEntry.enterText(context, popup)),
    enterPin: (popup) => push(pinEntry.enterPin(context, popup)),
    enterTime: (popup) => push(timeEntry.enterTime(context, popup)),
  };
};

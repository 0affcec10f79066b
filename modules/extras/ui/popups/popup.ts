/** What all pop-ups share: their checks, their place on the stack, and their drawing. */
import type { Navigable } from "../../../types/lcm-input";
import type { Popup } from "../../../types/lcm-ui";
import { checkFields, type Need, Rule, type Rules } from "../fields";
import type { Box, Context, Layer } from "../types";
import { drawWidgets, restWidgets } from "../widget-list";
import defer * as cells from "./cell-window";
import defer * as dots from "./dot-window";
import type { Content, Window } from "./types";

export interface PopupLayer extends Layer, Popup, Window {
  /** Has the next frame show the fields as they are now. */
  showFields(): void;
}

export const checkPopup = (name: string, settings: unknown, more: Rules): Need =>
  checkFields(name, settings, Object.assign({ title: Rule.Text, text: Rule.Text, onDone: Rule.Callback }, more));

export const createPopup = (context: Context, content: Content, moves: Navigable): PopupLayer => {
  const painter = context.painter;
  const isOverlay = !!painter.display.levels;
  let isLaidOut = false;
  let isShown = false;
  const layOut = (): void => (isOverlay ? dots.layOutDots : cells.layOutCells)(context, content, popup);
  const draw = (erased: Box | undefined, covers: readonly Box[]): void => {
    if (erased && isOverlay) dots.drawFrame(context, popup.coveredBox!);
    drawWidgets(popup.widgets, erased && painter.wholeGlass, covers);
    // It may have left in the course of this frame.
    if (!isShown) restWidgets(popup.widgets);
  };

  const popup: PopupLayer = Object.assign(moves, {
    title: content.title,
    isOverlay,
    widgets: [],
    showFields: () => {
      if (popup.widgets.length) popup.widgets[popup.widgets.length - 1].isStale = true;
      painter.requestFrame();
    },
    setInSight: (isInSight) => {
      isShown = isInSight;
      if (!isShown) restWidgets(popup.widgets);
    },
    drawLayer: (erased, covers) => {
      if (isLaidOut) return draw(erased, covers);
      isLaidOut = true;
      painter.later(layOut);
      painter.later(draw, painter.wholeGlass, covers);
      // What it covers comes to rest with the next frame, which knows its box.
      if (isOverlay) painter.requestFrame();
    },
  } satisfies Omit<PopupLayer, keyof Navigable>);
  return popup;
};

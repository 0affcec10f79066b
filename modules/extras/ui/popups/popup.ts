/** What all pop-ups share: their checks, their place on the stack, and their drawing. */
import type { Navigable } from "../../../types/lcm-input";
import type { Popup } from "../../../types/lcm-ui";
import { checkFields, type Need, Rule, type Rules } from "../fields";
import defer * as groups from "../group";
import type { Context, Layer } from "../types";
import defer * as cells from "./cell-window";
import defer * as dots from "./dot-window";
import type { Content, Window } from "./types";

export interface PopupLayer extends Layer, Popup {
  /** Has the next frame show the fields as they are now. */
  showFields(): void;
}

export const checkPopup = (name: string, settings: unknown, more: Rules): Need =>
  checkFields(name, settings, Object.assign({ title: Rule.Text, text: Rule.Text, onDone: Rule.Callback }, more));

export const createPopup = (context: Context, content: Content, moves: Navigable): PopupLayer => {
  const painter = context.painter;
  const isOverlay = !!painter.display.levels;
  const window: Window = { widgets: [] };
  let group: groups.Group | undefined;
  let isShown = false;

  const popup: PopupLayer = Object.assign(moves, {
    title: content.title,
    isOverlay,
    showFields: () => {
      if (group) window.widgets[window.widgets.length - 1].isStale = true;
      painter.requestFrame();
    },
    setInSight: (isInSight) => {
      isShown = isInSight;
      if (group) group.setInSight(isShown);
    },
    drawLayer: (erased, covers) => {
      const isWhole = erased || !group;
      if (!group) {
        painter.laterIn(context.settings, () =>
          (isOverlay ? dots.layOutDots : cells.layOutCells)(context, content, window),
        );
        painter.later(() => {
          popup.coveredBox = window.box;
          group = groups.createGroup(painter, window.widgets, 0);
          group.setInSight(isShown);
        });
      }
      if (isWhole && isOverlay) painter.later(() => window.drawFrame!());
      painter.later(() => group!.drawLayer(isWhole ? painter.wholeGlass : undefined, covers));
    },
  } satisfies Omit<PopupLayer, keyof Navigable>);
  return popup;
};

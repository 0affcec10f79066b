/** Gives each widget of a screen its box. @startup */
import { fail, isGraphic } from "../../extension";
import type { Draft } from "./definitions";
import type { Box, Painter } from "./types";
import { overlaps } from "./widget-list";

/** Pixels between a widget and one that goes below it by itself. */
const GAP = 2;

const placeDown = (glass: Box, gap: number, drafts: Draft[]): void => {
  let below = 0;
  drafts.forEach((draft, index) => {
    const widget = draft.widget;
    const last = index && drafts[index - 1].widget;
    if (widget.y === undefined)
      widget.y = !last || widget.x < last.x ? below : widget.x > last.x ? last.y : last.y + last.height + gap;
    draft.need(widget.y < glass.height, "y", "below " + glass.height + ", not " + widget.y);
    widget.height = widget.height || glass.height - widget.y;
    below = Math.max(below, widget.y + widget.height + gap);
  });
};

const placeAcross = (glass: Box, draft: Draft, drafts: Draft[]): void => {
  const widget = draft.widget;
  const checkSide = (side: "width" | "height", least: number, room: number): unknown =>
    draft.need(
      widget[side] >= least && widget[side] <= room,
      side,
      "at least " + least + " and at most the " + room + " to the edge, not " + widget[side],
    );
  draft.need(widget.x < glass.width, "x", "below " + glass.width + ", not " + widget.x);
  if (!widget.width) {
    widget.width = glass.width - widget.x;
    for (const other of drafts) {
      const next = other.widget;
      if (next.x > widget.x && next.y < widget.y + widget.height && widget.y < next.y + next.height)
        widget.width = Math.min(widget.width, next.x - widget.x);
    }
  }
  checkSide("width", draft.leastSize[0], glass.width - widget.x);
  checkSide("height", draft.leastSize[1], glass.height - widget.y);
};

export const placeWidgets = (painter: Painter, drafts: Draft[]): void => {
  placeDown(painter.wholeGlass, isGraphic(painter.display) ? GAP : 0, drafts);
  drafts.forEach((draft, index) => {
    placeAcross(painter.wholeGlass, draft, drafts);
    for (const other of drafts.slice(0, index))
      if (overlaps(draft.widget, other.widget)) fail(draft.name + ": its x and y make it overlap " + other.name);
  });
};

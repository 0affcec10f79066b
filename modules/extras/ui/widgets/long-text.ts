/** A text that is too long for its widget. Unless it is to be cut, it moves while it is in sight. */
import { fit } from "../../menu/fit";
import { createInterval } from "../../menu/interval";
import { advanceTicker, createTicker, TICK_MS, type Ticker } from "../../menu/ticker";
import type { Fitted } from "../../menu/types";
import type { TextWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";

export interface Moving {
  /** Set while the text moves. */
  ticker?: Ticker;
  /** The length of the text that the ticker was made for. */
  tickerLength?: number;
  /** Set by each tick. */
  isDue?: boolean;
}

type LongText = Placed<TextWidget> & Moving & { wholeText?: string };

const timerSetter = (widget: LongText): (() => void) => {
  const wantTicks = createInterval(widget.painter.display, TICK_MS, () => {
    widget.isStale = widget.isDue = true;
    widget.painter.requestFrame();
  });
  return () => wantTicks(widget.ticker && !widget.isResting);
};

/** `width` is that of the whole text, which may have come to fit. */
export const partInSight = (widget: LongText, width: number, room: number): Fitted => {
  const ruler = widget.painter.ruler;
  const text = widget.wholeText!;
  // A text in which only some digits change goes on from where it is.
  const known = text.length == widget.tickerLength && widget.ticker;
  const ticker = (widget.ticker = width > room && widget.scroll !== false ? known || createTicker() : undefined);
  if (ticker && widget.isDue) advanceTicker(ticker, ruler, text, room);
  widget.tickerLength = text.length;
  widget.isDue = false;
  widget.setTimer = widget.setTimer || timerSetter(widget);
  widget.setTimer();
  return fit(ruler, text.substr(ticker ? ticker.offset : 0), room);
};

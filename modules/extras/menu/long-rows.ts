/** Rows whose label and value do not fit side by side. The selected one moves its texts until they have been read. */
import type { MenuItem } from "../../types/lcm-menu";
import { fit } from "./fit";
import defer * as intervals from "./interval";
import { advanceTicker, createTicker, TICK_MS } from "./ticker";
import type { Line, MenuState, RowView } from "./types";

/** Outside an edit, a label keeps this share of its row. */
const LABEL_SHARE = 1 / 4;

export interface LongRows {
  layOutLong(item: MenuItem, value: string): Line;
  /** Names the item whose row moves, if any. It starts from its beginning. */
  follow(item?: MenuItem): void;
}

/** `onTick` must have the item's row laid out again. */
export const createLongRows = (state: MenuState, view: RowView, onTick: (item: MenuItem) => void): LongRows => {
  const ruler = view.ruler;
  let moving: MenuItem | undefined;
  let labelTicker = createTicker();
  let valueTicker = createTicker();
  let lastValue = "";
  let isDue = false;
  const wantTimer = intervals.createInterval(state.display, TICK_MS, () => {
    isDue = true;
    onTick(moving!);
  });

  return {
    layOutLong: (item, value) => {
      const label = item.label;
      const room = view.textRoom;
      const kept = item == state.edited ? 0 : Math.min(ruler(label), Math.floor(room * LABEL_SHARE)) + view.textGap;
      const valueRoom = value ? Math.max(0, Math.min(ruler(value), room - kept)) : 0;
      const labelRoom = value ? room - valueRoom - view.textGap : room;
      const moves = item == moving && item == state.page.entries[state.page.cursor];
      if (moves) {
        if (value != lastValue && !item.live) valueTicker = createTicker();
        lastValue = value;
        if (isDue && labelRoom > 0) advanceTicker(labelTicker, ruler, label, labelRoom);
        if (isDue) advanceTicker(valueTicker, ruler, value, valueRoom);
        isDue = false;
      }
      return {
        item,
        valueText: value,
        leftPart: fit(ruler, label.substr(moves ? labelTicker.offset : 0), labelRoom),
        rightPart: fit(ruler, value.substr(moves ? valueTicker.offset : 0), valueRoom),
        isCut: true,
      };
    },
    follow: (item) => {
      if (item == moving) return;
      moving = item;
      labelTicker = createTicker();
      valueTicker = createTicker();
      wantTimer(false);
      wantTimer(item);
    },
  };
};

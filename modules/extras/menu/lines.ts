/** The texts of a menu's rows, and the timers that keep them fresh. @seldom */
import type { MenuItem } from "../../types/lcm-menu";
import defer * as fractions from "./decimals";
import defer * as digits from "./fixed";
import defer * as intervals from "./interval";
import { isSwitch, keyOf } from "./kinds";
import defer * as longRows from "./long-rows";
import type { Line, MenuState, RowView } from "./types";

const USUAL_REFRESH_MS = 1000;

export interface Lines {
  /** Gives `known` itself where it is still right. */
  lineOf(item: MenuItem, known?: Line): Line;
  /** Runs the timers that these lines in sight need, and no others. */
  timeLines(inSight: readonly (Line | undefined)[], selected?: Line): void;
  /** Whether any line has needed a timer. */
  isTimed?: boolean;
}

const valueText = (state: MenuState, item: MenuItem): string => {
  if (item.items) return ">";
  if (item.live) return item.live() + (item.unit || "");
  if (item.action) return "";
  const value = item == state.edited ? state.draft : state.values[keyOf(item)];
  if (isSwitch(item)) return value ? state.words.on : state.words.off;
  const decimals = item.step! % 1 || item.min! % 1 ? fractions.decimalsOf(item.min!, item.step || 1)[0] : 0;
  const isPlain = item.choices || !(decimals || (value as number) % 1);
  const text = (isPlain ? value : digits.fixed(value as number, decimals)) + (item.unit || "");
  return item == state.edited ? "[" + text + "]" : text;
};

/** `onChange` must have the item's line made again, and `onRefresh` those of live values. */
export const createLines = (
  state: MenuState,
  view: RowView,
  onChange: (item: MenuItem) => void,
  onRefresh: () => void,
): Lines => {
  const ruler = view.ruler;
  const refreshMs = state.settings.refreshMs === undefined ? USUAL_REFRESH_MS : state.settings.refreshMs;
  let long: longRows.LongRows | undefined;
  let wantRefresh: ((wanted: unknown) => void) | undefined;

  const lines: Lines = {
    lineOf: (item, known) => {
      const value = valueText(state, item);
      if (known && known.item == item && known.valueText == value && known.leftPart[0] == item.label && !known.isCut)
        return known;
      if (item.live && refreshMs && !wantRefresh) {
        wantRefresh = intervals.createInterval(state.display, refreshMs, onRefresh);
        lines.isTimed = true;
      }
      const labelWidth = ruler(item.label);
      const valueWidth = value ? ruler(value) : 0;
      if (labelWidth + (valueWidth && valueWidth + view.textGap) <= view.textRoom)
        return { item, valueText: value, leftPart: [item.label, labelWidth], rightPart: [value, valueWidth] };
      lines.isTimed = true;
      long = long || longRows.createLongRows(state, view, onChange);
      return long.layOutLong(item, value);
    },
    timeLines: (inSight, selected) => {
      if (wantRefresh) wantRefresh(state.isShown && inSight.some((line) => !line || line.item.live));
      if (long) long.follow(state.isShown && selected && selected.isCut ? selected.item : undefined);
    },
  };
  return lines;
};

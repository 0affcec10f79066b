/** Checks a screen's definition, and makes its widgets. @startup */
import { fail, isGraphic } from "../../extension";
import type { Lettered, PlotWidget, ScreenSettings, Widget, WidgetBase } from "../../types/lcm-ui";
import { checkFields, type Need, Rule, type Rules } from "./fields";
import defer * as kinds from "./kinds";
import defer * as placing from "./placing";
import defer * as setup from "./setup";
import type { AnyDisplay, Painter, WidgetState } from "./types";

const EVERY_WIDGET: Rules = {
  type: Rule.Text,
  id: Rule.Text,
  value: Rule.Any,
  x: Rule.Whole,
  y: Rule.Whole,
  width: Rule.Count,
  height: Rule.Count,
  level: Rule.Whole,
  background: Rule.Whole,
};
const SCREEN: Rules = { refreshMs: Rule.Whole, onSelect: Rule.Callback, onTurn: Rule.Callback, onBack: Rule.Callback };

export interface Draft {
  readonly name: string;
  readonly need: Need;
  readonly kind: kinds.Kind<WidgetBase>;
  /** A copy of the definition. It has no width until all widgets have their places. */
  readonly widget: Required<WidgetBase> & Partial<Omit<PlotWidget, keyof WidgetBase>>;
  readonly leastSize: [width: number, height: number];
}

/** Holds what other start-up parts give, as each access would compile them again. */
interface Inspector {
  readonly display: AnyDisplay;
  readonly kindTable: typeof kinds.KINDS;
  readonly checkFont: typeof setup.checkFont;
}

const draftOf = (inspector: Inspector, definition: Widget, index: number): Draft => {
  const display = inspector.display;
  const types = Object.keys(inspector.kindTable);
  const type = definition && definition.type;
  if (!types.includes(type))
    fail("widget " + (index + 1) + ": type must be one of " + types.join(" ") + ", not " + type);
  const name = type + " widget " + (definition.id ? '"' + definition.id + '"' : index + 1);
  const kind = inspector.kindTable[type] as unknown as kinds.Kind<WidgetBase>;
  const need = checkFields(name, definition, Object.assign({}, EVERY_WIDGET, kind.rules));
  const widget = Object.assign({}, definition) as Draft["widget"];
  const full = (display.levels || 2) - 1;
  if (!kind.worksInCells && !isGraphic(display)) fail(name + " needs a graphic module");
  widget.x = widget.x || 0;
  widget.background = isGraphic(display) ? Math.min(widget.background || 0, full) : 0;
  if (widget.level === undefined) widget.level = 2 * widget.background > full ? 0 : full;
  const leastSize = kind.prepare(widget, {
    name,
    display,
    need,
    needExtra: (method, extra) => display[method] || fail(name + " needs " + extra),
    lineHeight: inspector.checkFont(display, widget as Lettered, need),
  });
  return { name, need, kind, widget, leastSize };
};

export const prepareScreen = (
  painter: Painter,
  definitions: readonly Widget[],
  settings?: ScreenSettings,
): WidgetState[] => {
  if (!Array.isArray(definitions)) fail("a screen needs an array of widgets");
  checkFields("the screen", settings || {}, SCREEN);
  const inspector = { display: painter.display, kindTable: kinds.KINDS, checkFont: setup.checkFont };
  const drafts = definitions.map((definition, index) => draftOf(inspector, definition, index));
  const ids: string[] = [];
  placing.placeWidgets(painter, drafts);
  drafts.forEach((draft) => {
    for (const input of draft.widget.series || [draft.widget])
      if (input.id) draft.need(!ids.includes(input.id) && ids.push(input.id), "id", "unlike the screen's other ids");
  });
  return drafts.map((draft) => {
    const widget = draft.widget as unknown as WidgetState;
    delete (widget as { type?: string }).type;
    widget.painter = painter;
    widget.paint = draft.kind.paintOn(painter.display);
    return widget;
  });
};

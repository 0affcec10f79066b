/** What each kind of widget may be given, what it needs, and which file draws it. @startup */
import type { Image } from "../../types/display";
import type * as Public from "../../types/lcm-ui";
import { checkFields, type Need, Rule, type Rules } from "./fields";
import type { AnyDisplay, WidgetState } from "./types";
import defer * as bars from "./widgets/bar";
import defer * as cellBars from "./widgets/cell-bar";
import defer * as customs from "./widgets/custom";
import defer * as dials from "./widgets/dial";
import defer * as icons from "./widgets/icon";
import defer * as plots from "./widgets/plot";
import defer * as texts from "./widgets/text";

/** What a kind's `prepare` may ask. */
export interface Inspection {
  readonly name: string;
  readonly display: AnyDisplay;
  readonly need: Need;
  /** Throws unless the display has this method of that extra. */
  needExtra(method: keyof AnyDisplay, extra: string): void;
  readonly lineHeight: number;
}

export interface Kind<Definition extends Public.WidgetBase> {
  /** Besides those of every widget. */
  readonly rules: Rules;
  readonly worksInCells?: boolean;
  /** Checks what no rule can say, and fills in defaults. Gives the least width and height. */
  prepare(widget: Definition, inspection: Inspection): [width: number, height: number];
  /** Loads the part that draws it. */
  paintOn(display: AnyDisplay): WidgetState["paint"];
}

const USUAL_TICKS = 5;
const USUAL_KEEP = 250;
const MOST_TICKS = 60;
const AXIS: Rules = { min: Rule.Number, max: Rule.Number, step: Rule.Positive, label: Rule.Any };

const prepareGauge = (gauge: Public.Gauge, need: Need): void => {
  gauge.min = gauge.min || 0;
  if (gauge.max === undefined) gauge.max = 100;
  need(gauge.min < gauge.max, "max", "above min");
};

const checkAxis = (name: string, axis: Public.PlotWidget["xAxis"] & object, rules: Rules): void => {
  const need = checkFields(name, axis, rules);
  const hasMin = axis.min !== undefined;
  const hasMax = axis.max !== undefined;
  need(!hasMin || !hasMax || axis.min! < axis.max!, "max", "above min");
  need(
    !((axis.max! - axis.min!) / axis.step! > MOST_TICKS),
    "step",
    "large enough for at most " + MOST_TICKS + " ticks",
  );
  need(!axis.span || !(hasMin || hasMax), "span", "given without min and max");
  need(!axis.label || typeof axis.label == "function", "label", "a function or false");
};

export const KINDS: { [Type in Public.Widget["type"]]: Kind<Extract<Public.Widget, { type: Type }>> } = {
  text: {
    rules: {
      font: Rule.Any,
      scale: Rule.Count,
      decimals: Rule.Whole,
      unit: Rule.Text,
      align: "left center right",
      scroll: Rule.Flag,
    },
    worksInCells: true,
    prepare: (text, inspection) => {
      inspection.need(!text.decimals || text.decimals <= 10, "decimals", "at most 10");
      text.height = text.height || inspection.lineHeight;
      (text as unknown as texts.Text).lineHeight = inspection.lineHeight;
      return [1, inspection.lineHeight];
    },
    paintOn: () => texts.paintText,
  },
  icon: {
    rules: { image: Rule.Record },
    prepare: (icon, inspection) => {
      const images = ([] as Image[]).concat(icon.image);
      const areImages = images.length && images.every((image) => image && image.width > 0 && image.data);
      inspection.need(areImages, "image", "an image, or an array of them");
      const width = images.reduce((most, image) => Math.max(most, image.width), 0);
      const height = images.reduce((most, image) => Math.max(most, image.height), 0);
      icon.width = icon.width || width;
      icon.height = icon.height || height;
      if (icon.value === undefined) icon.value = true;
      return [width, height];
    },
    paintOn: () => icons.paintIcon,
  },
  bar: {
    rules: { min: Rule.Number, max: Rule.Number },
    worksInCells: true,
    prepare: (bar, inspection) => {
      const isInCells = !inspection.display.levels;
      if (isInCells) inspection.needExtra("drawBar", "lcm-bars");
      prepareGauge(bar, inspection.need);
      bar.height = bar.height || inspection.lineHeight;
      return [1, 1];
    },
    paintOn: (display) => (display.levels ? bars.paintBar : cellBars.paintCellBar),
  },
  dial: {
    rules: { min: Rule.Number, max: Rule.Number, ticks: Rule.Whole },
    prepare: (dial, inspection) => {
      inspection.needExtra("drawArc", "lcm-shapes");
      if (dial.ticks === undefined) dial.ticks = USUAL_TICKS;
      inspection.need(!dial.ticks || (dial.ticks > 1 && dial.ticks <= MOST_TICKS), "ticks", "0, or 2 to " + MOST_TICKS);
      prepareGauge(dial, inspection.need);
      return [21, 17];
    },
    paintOn: () => dials.paintDial,
  },
  plot: {
    rules: {
      font: Rule.Any,
      scale: Rule.Count,
      series: Rule.List,
      xAxis: Rule.Record,
      yAxis: Rule.Record,
      keep: Rule.Count,
    },
    prepare: (plot, inspection) => {
      const name = inspection.name;
      inspection.needExtra("drawPolyline", "lcm-shapes");
      inspection.needExtra("setClip", "lcm-regions");
      plot.keep = plot.keep || USUAL_KEEP;
      inspection.need(plot.series && plot.series.length, "series", "an array with at least one series");
      inspection.need(!("value" in plot), "value", "given to a series");
      checkAxis(name + ": xAxis", (plot.xAxis = plot.xAxis || {}), Object.assign({ span: Rule.Positive }, AXIS));
      checkAxis(name + ": yAxis", (plot.yAxis = plot.yAxis || {}), AXIS);
      plot.series = plot.series.map((series, index) => {
        const rules = { id: Rule.Text, value: Rule.Any, level: Rule.Whole, marks: Rule.Flag };
        const need = checkFields(name + ": series " + (index + 1), series, rules);
        const value = series.value || [];
        need(Array.isArray(value) || typeof value == "function", "value", "an array or a function");
        return Object.assign({ level: plot.level, points: [], pixels: [], drawnCount: 0 }, series);
      });
      return [24, inspection.lineHeight + 8];
    },
    paintOn: () => plots.paintPlot,
  },
  custom: {
    rules: { font: Rule.Any, scale: Rule.Count, draw: Rule.Callback },
    prepare: (custom, inspection) => {
      inspection.need(custom.draw, "draw", "a function");
      return [1, 1];
    },
    paintOn: () => customs.paintCustom,
  },
};

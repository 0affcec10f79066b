/** What each kind of widget may be given, what it needs, and which file draws it. @startup */
import type { Image } from "../../types/display";
import type * as Public from "../../types/lcm-ui";
import { type Inspection, type Need, Rule, type Rules } from "./fields";
import type { AnyDisplay, WidgetState } from "./types";
import defer * as bars from "./widgets/bar";
import defer * as cellBars from "./widgets/cell-bar";
import defer * as customs from "./widgets/custom";
import defer * as dials from "./widgets/dial";
import defer * as icons from "./widgets/icon";
import defer * as plots from "./widgets/plot";
import defer * as plotChecks from "./widgets/plot-checks";
import defer * as texts from "./widgets/text";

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
const MOST_TICKS = 60;

const prepareGauge = (gauge: Public.Gauge, need: Need): void => {
  gauge.min = gauge.min || 0;
  if (gauge.max === undefined) gauge.max = 100;
  need(gauge.min < gauge.max, "max", "above min");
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
    prepare: (plot, inspection) => plotChecks.preparePlot(plot, inspection),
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

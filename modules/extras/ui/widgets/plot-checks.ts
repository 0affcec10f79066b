/** Checks a plot's definition, and fills in its defaults. @startup */
import type * as Public from "../../../types/lcm-ui";
import { checkFields, type Inspection, Rule, type Rules } from "../fields";

const USUAL_KEEP = 250;
const MOST_TICKS = 60;
const AXIS: Rules = { min: Rule.Number, max: Rule.Number, step: Rule.Positive, label: Rule.Any };

const checkAxis = (name: string, axis: Public.PlotWidget["xAxis"] & object, rules: Rules): void => {
  const need = checkFields(name, axis, rules);
  const hasMin = axis.min !== undefined;
  const hasMax = axis.max !== undefined;
  need(!hasMin || !hasMax || axis.min! < axis.max!, "max", "above min");
  need(
    !hasMin || !hasMax || !axis.step || (axis.max! - axis.min!) / axis.step <= MOST_TICKS,
    "step",
    "large enough for at most " + MOST_TICKS + " ticks",
  );
  need(!axis.span || !(hasMin || hasMax), "span", "given without min and max");
  need(!axis.label || typeof axis.label == "function", "label", "a function or false");
};

/** Gives the least width and height. */
export const preparePlot = (plot: Public.PlotWidget, inspection: Inspection): [number, number] => {
  const name = inspection.name;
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
};

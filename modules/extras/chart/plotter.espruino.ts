/** A kernel scrolls the chart, scales the values and draws their columns. */
import type { GraphicCore, KernelSurface } from "../../extension";
import { DOUBLES } from "../../hal/kernel.espruino";
import { advance, CODE, columns, JOB, MOST_VALUES, SIZE, VALUES } from "./chart.s";
import type { Plot, Plotter } from "./types";

/** All charts of a display share it. */
interface ChartKernel {
  readonly job: Float64Array;
  readonly scrollAndDraw: Espruino.Native;
  readonly drawValues: Espruino.Native;
}

const linkKernel = (surface: KernelSurface): ChartKernel => {
  const kernel = surface.link(CODE, SIZE);
  return {
    job: new Float64Array(kernel.memory, JOB),
    scrollAndDraw: kernel.entry(advance, DOUBLES),
    drawValues: kernel.entry(columns, DOUBLES),
  };
};

export const createPlotter = (core: GraphicCore & { chartKernel?: ChartKernel }, plot: Plot): Plotter => {
  const kernel = (core.chartKernel = core.chartKernel || linkKernel(core.surface as KernelSurface));
  const style = plot.style;
  const values = plot.values;
  const size = values.length;
  const background = +style.background! || 0;
  const restingRows = Math.round(plot.restingShare * (plot.height - 1));
  /** Describes the columns from the value with that serial number on, and gives that value too. */
  const stage = (index: number, min: number, max: number): void =>
    kernel.job.set([
      style.level!,
      background,
      style.filled ? 1 : 0,
      restingRows,
      min,
      max > min ? max - min : 0,
      index ? values[(index - 1) % size] : NaN,
      values[index % size],
    ]);
  return {
    advance: (count, min, max) => {
      stage(count - 1, min, max);
      kernel.scrollAndDraw(plot.x, plot.y, plot.width, plot.height);
    },
    redraw: (count, min, max) => {
      core.user!.fillRect(plot.x, plot.y, plot.width, plot.height, background);
      for (let index = Math.max(0, count - plot.width), length; index < count; index += length) {
        const at = index % size;
        length = Math.min(count - index, size - at, MOST_VALUES);
        stage(index, min, max);
        kernel.job.set(values.subarray(at, at + length), VALUES / 8);
        kernel.drawValues(plot.x + plot.width - count + index, plot.y, length, plot.height);
      }
    },
  };
};

/**
 * Calls back with the runs of pixels of a line that lie within 0 to `size` on its longer axis.
 * They are the pixels of the firmware's `drawLine`, which cannot skip what is out of sight.
 */
export const eachRun = (
  x0: number, y0: number, x1: number, y1: number, size: number, visit: (x: number, y: number, width: number, height: number) => void,
): void => {
  const { abs, floor, min } = Math;
  const rise = abs(y1 - y0);
  const run = x1 - x0;
  if (rise > abs(run)) return eachRun(y0, x0, y1, x1, size, (y, x, height, width) => visit(x, y, width, height));
  if (run < 0) return eachRun(x1, y1, x0, y0, size, visit);
  const bias = (run - 1) >> 1;
  for (let x = x0 < 0 ? 0 : x0, end; x <= x1 && x < size; x = end) {
    const steps = rise && floor(((x - x0) * rise + bias) / run);
    const y = y1 < y0 ? y0 - steps : y0 + steps;
    if (y1 < y0 ? y < 0 : y >= size) return;
    // Where the line is still out of sight, this goes straight to where it comes in.
    const ahead = y < 0 ? -y : y >= size ? y - size + 1 : 1;
    end = min(size, x1 + 1, rise ? x0 - floor((bias - (steps + ahead) * run) / rise) : size);
    if (y >= 0 && y < size) visit(x, y, end - x, 1);
  }
};

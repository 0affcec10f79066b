/** How many decimals the numbers on a grid have. */

/** A step with more than six significant digits, such as a third, is taken to have no end. */
const ENDLESS = 1e6;
/** Such a step shows two digits. */
const TWO_DIGITS = 10;
const ROUNDING_ERROR = 1e-12;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= Math.abs(value) * ROUNDING_ERROR;

/** For the values `origin` plus whole steps. */
export const decimalsOf = (origin: number, step: number): [decimals: number, isExact: boolean] => {
  let rounded = 0;
  for (let decimals = 0, scale = 1; !decimals || step * scale < ENDLESS; decimals++, scale *= 10) {
    if (isWhole(step * scale) && isWhole(origin * scale)) return [decimals, true];
    if (step * scale < TWO_DIGITS) rounded++;
  }
  return [rounded, false];
};

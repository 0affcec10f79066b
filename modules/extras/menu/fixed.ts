/** A number with a fixed count of decimals. */

/** Beyond this a double has no decimals left to round. */
const LARGEST_EXACT = 1e15;

/** The firmware's own `toFixed` drops a carry: 9.99 gives "9.9" on Espruino, and 0.07 gives "0.0" on Kaluma. */
export const fixed = (value: number, decimals: number): string => {
  const units = Math.round(Math.abs(value) * +("1e" + decimals));
  if (units >= LARGEST_EXACT) return "" + value;
  const digits = ("" + units).padStart(decimals + 1, "0");
  return (
    (value < 0 && units ? "-" : "") + (decimals ? digits.slice(0, -decimals) + "." + digits.slice(-decimals) : digits)
  );
};

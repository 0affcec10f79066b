/** Kaluma measures a whole text with its rulers, so this shares their part. */
export { dotMeasurer } from "./dots.kaluma";

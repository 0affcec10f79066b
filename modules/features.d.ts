/** What a bundle's panel can have. The build sets these, so that each bundle leaves out the code of the others. */

export const GRAY: boolean;
/** Data may run on from one page into the next. */
export const LONG_RUNS: boolean;
/** The height is not a whole number of pages. */
export const ODD_ROW: boolean;

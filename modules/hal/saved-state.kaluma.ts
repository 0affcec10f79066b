/** Kaluma saves only source text. */
export const afterSavedState: (resume: () => void) => void = () => {};

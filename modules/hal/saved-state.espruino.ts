/** Calls back whenever a state from Espruino's `save()` runs again. `init` alone also follows a program's start from flash. */
export const afterSavedState = (resume: () => void): void => {
  let stopped = false;
  E.on("kill", () => (stopped = true));
  E.on("init", () => stopped && resume());
};

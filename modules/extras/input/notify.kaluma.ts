/** Kaluma removes a watch or an interval whose callback throws, so a listener's error comes from a timeout of its own. */
export const notify = (listener: (value: number) => void, value: number): void => {
  try {
    listener(value);
  } catch (error) {
    setTimeout(() => {
      throw error;
    }, 0);
  }
};

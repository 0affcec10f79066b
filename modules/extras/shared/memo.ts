/** Keeps what `make` gives for each character, and starts again once it holds `limit` of them. */
export const memo = <Value>(limit: number, make: (character: string) => Value): ((character: string) => Value) => {
  let known: Record<string, Value> = {};
  let count = 0;
  return (character) => {
    if (known[character] === undefined) {
      if (++count > limit) {
        known = {};
        count = 1;
      }
      known[character] = make(character);
    }
    return known[character];
  };
};

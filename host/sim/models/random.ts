/** Gives a whole number from 0 to `limit - 1`. */
export type Random = (limit: number) => number;

/** A Weyl sequence through MurmurHash3's finaliser, so that neighbouring seeds give unrelated runs. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % limit;
  };
}

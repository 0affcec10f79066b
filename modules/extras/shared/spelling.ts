/** Text for character glass, in which each character takes one cell. */
import type { TextCore } from "../../extension";

export interface SpellingCore extends TextCore {
  /** From lcm-unicode: joins accents to their letters, and takes apart the characters that need two cells. */
  respell?: (text: string) => string;
}

/** For whatever counts cells before it prints. Newlines stay. */
export const inCells = (core: SpellingCore, value: unknown): string => {
  const text = ("" + value).split("\r").join("").split("\t").join(" ");
  return core.respell ? core.respell(text) : text;
};

import { characterAt, LONGEST_CHARACTER } from "../shared/encoding";

/**
 * Cuts the first `limit` characters of a text into plain runs and the single characters that `special` finds, which `convert` replaces.
 * The firmware searches the runs, so only special characters cost interpreter time. Gives the number of characters.
 */
export const splitRuns = <Converted>(
  text: string,
  limit: number,
  special: RegExp,
  pieces: (string | Converted)[],
  convert: (character: string, index: number) => Converted,
): number => {
  let count = 0;
  for (text = text.substr(0, limit * LONGEST_CHARACTER); text && count < limit;) {
    const found = special.exec(text);
    const plain = !found || found.index;
    const piece = plain
      ? text.substr(0, found ? found.index : text.length).substr(0, limit - count)
      : characterAt(text, 0);
    pieces.push(plain ? piece : convert(piece, count));
    count += plain ? piece.length : 1;
    text = text.substr(piece.length);
  }
  return count;
};

/** Counts and cuts a string of UTF-8 or Latin-1 bytes without a loop over its characters. */

const SEQUENCES = /[\xc2-\xf4][\x80-\xbf]+/g;

export const countCharacters = (text: string): number => text.replace(SEQUENCES, "?").length;

/** A combining accent, which starts with one of these two bytes, belongs to its letter. */
export const isInsideCharacter = (text: string, at: number): boolean => {
  const byte = text.charCodeAt(at);
  return byte >> 6 == 2 || byte == 0xcc || byte == 0xcd;
};

export const splitCharacters = (text: string): string[] =>
  countCharacters(text) == text.length ? text.split("") : text.match(/[\xc2-\xf4][\x80-\xbf]+|./g)!;

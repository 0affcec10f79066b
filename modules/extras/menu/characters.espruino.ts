/** Counts and cuts a string of UTF-8 or Latin-1 bytes without a loop over its characters. */

const SEQUENCES = /[\xc2-\xf4][\x80-\xbf]+/g;

export const countCharacters = (text: string): number => text.replace(SEQUENCES, "?").length;

export const isInsideCharacter = (text: string, at: number): boolean => text.charCodeAt(at) >> 6 == 2;

/** Counts and cuts a UTF-16 string without a loop over its characters. */

export const countCharacters = (text: string): number => text.replace(/[\udc00-\udfff]/g, "").length;

export const isInsideCharacter = (text: string, at: number): boolean => text.charCodeAt(at) >> 10 == 0xdc00 >> 10;

/** Counts and cuts a UTF-16 string without a loop over its characters. */

export const countCharacters = (text: string): number => text.replace(/[\udc00-\udfff]/g, "").length;

/** A combining accent belongs to its letter. */
export const isInsideCharacter = (text: string, at: number): boolean => {
  const code = text.charCodeAt(at);
  return code >> 10 == 0xdc00 >> 10 || (code >= 0x300 && code < 0x370);
};

export const splitCharacters = (text: string): string[] => Array.from(text);

/**
 * Codes that characters beyond ASCII keep in a firmware font. The firmware draws a glyph for each byte of a text's UTF-8.
 * So it reaches the codes from `ASCII_END` up to `PAIRS_END` too: they are two bytes, `LEAD` and then the code itself.
 */

export const ASCII_END = 0x80;
export const PAIRS_END = 0xc0;
/** Its glyph must be blank and have no width. */
export const LEAD = 0xc2;

/** Gives a function that replaces what `foreign` finds, with no step in JavaScript. It gives nothing if a code is missing. */
export const translator = (codes: Map<string, string>, foreign: RegExp): ((text: string) => string | undefined) => {
  const codeOf = codes.get.bind(codes) as (character: string) => string;
  return (text) => {
    // A character without a code comes out as "undefined".
    const translated = text.replace(foreign, codeOf);
    return translated.length == text.length ? translated : undefined;
  };
};

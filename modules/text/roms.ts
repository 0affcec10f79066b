/** What each character ROM has beyond ASCII and katakana: runs of characters from a code on. A space is a code to leave out. The build packs these. */
export type Rom = Readonly<Record<number, readonly string[]>>;

/** The HD44780's A00, which the ST7066U-0A equals. Later strings are other characters that the same glyphs serve. */
export const romA00: Rom = {
  0x20: ["\u00a0"],
  0x5c: ["¥"],
  0x7e: ["→←"],
  0xa5: ["·"],
  0xdf: ["°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █", "   ß µ               \u2126"],
};

/** The ST7032-0D. Model-labelled from the chart in its data sheet. */
export const rom0D: Rom = {
  0x10: ["™†§¶ΓΔΘΛΞΠΣΥΦΨΩα\u00a0", "              \u2126"],
  0x5c: ["¥"],
  0x7e: ["→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"],
  0xa5: ["·"],
  0xdf: ["°áíóú¢£  ƒ¡ÃãÕõØø˙¨˚ ´½¼×÷≤≥«»≠√‾"],
};

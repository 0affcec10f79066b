/** What each character ROM has beyond the ASCII that all share. The build packs these as packed-roms.d.ts. */
export interface Rom {
  /** The first of `BLOCK` characters that follow each other both in Unicode and in the ROM, and its code. */
  readonly block: readonly [character: string, code: number];
  /** Characters from a code on. A space is a code to leave out. Later strings are other characters that the same glyphs serve. */
  readonly runs: Readonly<Record<number, readonly string[]>>;
}

const KATAKANA = ["\uff61", 0xa1] as const;
const SPACES = ["\u00a0", "\t"];

/** The HD44780's A00, which the ST7066U-0A equals. */
export const romA00: Rom = {
  block: KATAKANA,
  runs: {
    0x20: SPACES,
    0x5c: ["¥"],
    0x7e: ["→←"],
    0xa5: ["·"],
    0xdf: ["°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █", "   ß µ               \u2126"],
  },
};

/** The HD44780's A02. Model-labelled from its glyphs, and compared with the table of RPLCD. */
export const romA02: Rom = {
  block: ["Á", 0xc1],
  runs: {
    0x10: ["▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"],
    0x20: SPACES,
    0x5c: ["\\"],
    0x7e: ["~⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ"],
    0x90: ["α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩", "  Г       \u2126"],
    0xa0: ["‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿À"],
    0xb5: ["μ"],
    0xd8: ["Φ", "Ф"],
  },
};

/** The ST7032-0D. Model-labelled from the chart in its data sheet. */
export const rom0D: Rom = {
  block: KATAKANA,
  runs: {
    0x10: ["™†§¶ΓΔΘΛΞΠΣΥΦΨΩα", "              \u2126"],
    0x20: SPACES,
    0x5c: ["¥"],
    0x7e: ["→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"],
    0xa5: ["·"],
    0xdf: ["°áíóú¢£  ƒ¡ÃãÕõØø˙¨˚ ´½¼×÷≤≥«»≠√‾"],
  },
};

/** The tables of roms.ts in base64: code points as halfwords, then their codes. The first entry starts the ROM's block. */
export const ROM_A00: string;
export const ROM_A02: string;
export const ROM_0D: string;

/** What docs/api.md says each character call does, on a plain array of codes. */
const SPACE = 0x20;
const QUESTION_MARK = 0x3f;
const SLOTS = 8;

/** Characters from a code on. "_" is a code that no character stands for. */
const fromCode = (first, characters) =>
  [...characters].map((character, index) => [character, first + index]).filter(([character]) => character !== "_");
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

const COMMON = [
  ...[...range(0, SLOTS - 1), ...range(0x20, 0x5b), ...range(0x5d, 0x7d)].map((code) => [
    String.fromCharCode(code),
    code,
  ]),
  ...fromCode(0x5c, "¥"),
  ...fromCode(0x7e, "→←"),
  ...fromCode(0xa1, String.fromCharCode(...range(0xff61, 0xff9f))),
  ...fromCode(0xdf, "°"),
];

/** The code of each character, by controller: table 4 of the HD44780U data sheet, and table A1 of the ST7032's. */
export const ROMS = {
  st7066: new Map([...COMMON, ...fromCode(0xe0, "αäβεμσρ_√___¢_ñö__θ∞ΩüΣπ__千万円÷_█")] as [string, number][]),
  st7032: new Map([
    ...COMMON,
    ...fromCode(0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    ...fromCode(0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"),
    ...fromCode(0xe0, "áíóú¢£__ƒ¡ÃãÕõØø˙¨˚_´½¼×÷≤≥«»≠√‾"),
  ] as [string, number][]),
};

const hex = (bytes) => bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");

export class Cells {
  cols;
  rom;
  lines;
  slots = Array.from({ length: SLOTS }, () => Array(8).fill(0));
  col = 0;
  row = 0;

  constructor({ glass, controller }) {
    Object.assign(this, {
      cols: glass.cols,
      rom: ROMS[controller],
      lines: Array.from({ length: glass.rows }, () => Array(glass.cols).fill(SPACE)),
    });
  }

  encode(value) {
    return [...String(value).replaceAll("\t", " ")].map((character) => this.rom.get(character) ?? QUESTION_MARK);
  }

  clear() {
    this.show([]);
    this.setCursor(0, 0);
  }

  setCursor(col, row) {
    Object.assign(this, { col: Math.floor(col), row: Math.floor(row) });
  }

  write(code) {
    if (this.col < this.cols) this.lines[this.row][this.col++] = Math.floor(code);
  }

  print(value) {
    for (const code of this.encode(value)) this.write(code);
  }

  createChar(slot, rows) {
    this.slots[slot] = rows.map((row) => row & 0x1f);
  }

  show(texts) {
    this.lines = this.lines.map((line, row) => {
      const codes = this.encode(texts[row] ?? "");
      return line.map((_, col) => codes[col] ?? SPACE);
    });
  }

  /** As `Panel.dump` gives it. Codes 8 to 15 repeat the slots. */
  dump() {
    const shown = range(0, SLOTS - 1).filter((slot) =>
      this.lines.flat().some((code) => code < 2 * SLOTS && code % SLOTS === slot),
    );
    return [...this.lines.map(hex), ...shown.map((slot) => `cgram ${slot}: ${hex(this.slots[slot])}`)]
      .map((line) => `${line}\n`)
      .join("");
  }
}

/** Packs the tables that modules/text/packed-roms.d.ts declares. */
import { type Rom, rom0D, romA00, romA02 } from "../../modules/text/roms";

function packRom({ block, runs }: Rom): string {
  const listed = Object.entries(runs).flatMap(([first, texts]) =>
    texts.flatMap((text) => [...text].map((character, index) => [character, Number(first) + index] as const)),
  );
  const entries = [block, ...listed.filter(([character]) => character !== " ")];
  const points = Buffer.from(entries.map(([character]) => character).join(""), "utf16le");
  return Buffer.concat([points, Buffer.from(entries.map(([, code]) => code))]).toString("base64");
}

export function packRoms(): Record<string, string> {
  return { ROM_A00: packRom(romA00), ROM_A02: packRom(romA02), ROM_0D: packRom(rom0D) };
}

/** Kana that have no half-width form, each with the nearest that has one. */
const NEAREST_KANA = "ヮワ ヰイ ヱエ ヵカ ヶケ ゛\u3099 ゜\u309a";
const VOICING_MARKS = ["", "\u3099", "\u309a"];
const HIRAGANA_TO_KATAKANA = 0x60;

/** `NARROW_KANA` of modules/baked.d.ts, from Unicode's own decompositions. */
export function packKana(): string {
  const narrow = Array.from({ length: 63 }, (_, index) => String.fromCharCode(0xff61 + index).normalize("NFKC"));
  const nearest = new Map(NEAREST_KANA.split(" ").map(([from, to]) => [from, to]));
  const entries = Array.from({ length: 0x100 }, (_, index) => {
    const point = 0x3000 + index;
    const isHiragana = point >= 0x3041 && point <= 0x3096;
    const [base, mark = ""] = String.fromCharCode(point + (isHiragana ? HIRAGANA_TO_KATAKANA : 0)).normalize("NFD");
    const place = narrow.indexOf(nearest.get(base) ?? base) + 1;
    return place && place | (VOICING_MARKS.indexOf(mark) << 6);
  });
  return Buffer.from(entries).toString("base64");
}

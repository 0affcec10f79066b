/** Reads character glass as text. */
import { InputError } from "../../../common/errors";
import type { Panel } from "../../panel";

/** A glyph that Unicode lacks, or RAM that nothing wrote. */
const UNKNOWN = "\ufffd";
const CUSTOM_SLOTS = "⓪①②③④⑤⑥⑦";

function run(first: number, count: number): string {
  return String.fromCharCode(...Array.from({ length: count }, (_, index) => first + index));
}

function table(runs: readonly (readonly [firstCode: number, characters: string])[]): string[] {
  const characters = new Array<string>(256).fill(" ");
  for (const [code, text] of runs) characters.splice(code, text.length, ...text);
  return characters;
}

const SHARED = [
  [0x00, CUSTOM_SLOTS + CUSTOM_SLOTS],
  [0x20, run(0x20, 94) + "→←"],
  [0x5c, "¥"],
  [0xa1, run(0xff61, 62) + "°"],
  [0xa5, "·"],
] as const;
/** Model-labelled from the glyphs in models/roms.ts. */
const ROM_A00 = table([...SHARED, [0xe0, `αäβεμσρg√${UNKNOWN}jˣ¢Ⱡñöpqθ∞ΩüΣπ${UNKNOWN}y千万円÷ █`]]);
const ROM_A02 = table([
  [0x00, CUSTOM_SLOTS + CUSTOM_SLOTS + "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"],
  [0x20, run(0x20, 95) + `⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ${UNKNOWN}ΘΩδ∞♥ε∩`],
  [0xa0, "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿" + run(0xc0, 64)],
]);
const ROM_0D = table([
  ...SHARED,
  [0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"],
  [0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"],
  [0xe0, "áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨˚`´½¼×÷≤≥«»≠√‾"],
]);

/** A line for each row, with its spaces. A glass that is off gives "off". */
export function glassText(panel: Panel): string {
  const { glass, controller, name } = panel.module;
  if (glass.kind !== "character") throw new InputError(`the ${name} has dots and no characters: use ascii()`);
  if (!panel.glass().on) return "off";
  const rom = controller === "st7032" ? ROM_0D : glass.rom === "A02" ? ROM_A02 : ROM_A00;
  const decode = (code: string): string => rom[parseInt(code, 16)] ?? UNKNOWN;
  return panel
    .dump()
    .split("\n", glass.rows)
    .map((row) => row.split(" ").map(decode).join(""))
    .join("\n");
}

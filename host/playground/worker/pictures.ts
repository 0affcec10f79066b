import { type Glass, type Panel, UNDEFINED_DOT } from "../../sim/panel";

/** The codes for which both character ROMs have the ASCII glyph. */
const PLAIN = /[ -[\]-}]/;

function sameDots(a?: Uint8Array, b?: Uint8Array): boolean {
  return a && b ? a.every((dot, index) => dot === b[index]) : a === b;
}

export function sameGlass(a: Glass, b?: Glass): boolean {
  return a.on === b?.on && a.backlight === b.backlight && sameDots(a.icons, b.icons) && sameDots(a.dots, b.dots);
}

function readable(code: string): string {
  const character = String.fromCharCode(parseInt(code, 16));
  return PLAIN.test(character) ? character : "·";
}

/** The text of character glass, and a count for graphic glass. */
export function describe(panel: Panel, { on, dots }: Glass): string {
  const { glass } = panel.module;
  if (!on) return "off";
  if (glass.kind === "graphic")
    return `${dots.filter((dot) => dot && dot !== UNDEFINED_DOT).length} of ${dots.length} pixels set`;
  const rows = panel.dump().split("\n").slice(0, glass.rows);
  return rows.map((row) => row.split(" ").map(readable).join("").trim()).join(" / ");
}

/** Packs the data that modules/baked.d.ts declares. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { neverEndsLine, neverStartsLine } from "../../modules/fonts/line-breaks";
import { bakeFonts } from "./fonts";
import { ROOT } from "./paths";
import { packKana } from "./roms";

const codePoints = (text: string): number[] => [...text].map((character) => character.codePointAt(0)!);

export function bake(): Record<string, unknown> {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return {
    VERSION: version,
    FONTS_IN_FLASH: false,
    NARROW_KANA: packKana(),
    NEVER_STARTS_LINE: codePoints(neverStartsLine),
    NEVER_ENDS_LINE: codePoints(neverEndsLine),
    ...bakeFonts(),
  };
}

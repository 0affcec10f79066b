import type { Command } from "commander";
import { buildFont, type CodeRange, describeCodes } from "../../convert/font/build";
import { previewFont } from "../../convert/font/preview";
import { DEFAULT_SIZE, FONT_LIMIT_MB, MAX_CELL } from "../../convert/font/typeface";
import { readText } from "../../common/files";
import { decodeText } from "../../common/text";
import { oneOf, parseRanges, parseWeight, wholeNumber } from "./converting/arguments";
import { convertFile, showProgress } from "./converting/files";
import { writeModule } from "./converting/module-files";

const TEXT_LIMIT_MB = 16;
const SMALLEST_SIZE = 4;
const DEFAULT_COLUMNS = 80;

interface Flags {
  readonly output?: string;
  readonly types?: boolean;
  readonly chars?: string;
  readonly charsFrom?: string;
  readonly range?: readonly CodeRange[];
  readonly size?: number;
  readonly hinting: boolean;
  readonly bitmaps: boolean;
  readonly face?: string;
  readonly weight?: number;
  readonly tabularDigits?: boolean;
  readonly levels?: 2 | 4;
  readonly trim?: boolean;
  readonly preview?: boolean;
}

function wantedChars({ chars, charsFrom }: Flags): string | undefined {
  const given = [chars, charsFrom && readText(charsFrom, TEXT_LIMIT_MB)].filter((text) => text !== undefined);
  return given.length ? given.join("") : undefined;
}

async function run(path: string, flags: Flags): Promise<void> {
  const { readTypeface } = await import("../../convert/font/read.js");
  const { output } = flags;
  const onProgress = (done: number, total: number): void => showProgress(`${done} of ${total} glyphs…`);
  const { trim, levels, tabularDigits, range: ranges } = flags;
  const options = { chars: wantedChars(flags), ranges, trim, levels, tabularDigits, onProgress };
  const {
    font,
    missing,
    notes = [],
  } = await convertFile(path, FONT_LIMIT_MB, [output], async (bytes) => {
    const face = await readTypeface(bytes, decodeText, flags);
    return { ...buildFont(face, options), notes: face.notes };
  });
  if (output !== undefined) writeModule(output, font, flags.types);
  if (flags.preview || output === undefined)
    process.stdout.write(previewFont(font, process.stdout.columns || DEFAULT_COLUMNS));
  if (missing.length) console.error(`lcm: ${path} lacks ${describeCodes(missing)}`);
  for (const note of notes) console.error(`lcm: ${path} ${note}`);
  if (levels === 4 && !font.levels) console.error(`lcm: ${path} has no grays at this size, so two levels are written`);
  const bytes = Buffer.byteLength(font.data, "base64") + Buffer.byteLength(font.lowBits ?? "", "base64");
  const shape = `${font.height} pixels high${font.levels ? ", 4 levels" : ""}`;
  console.error(`${output ?? path}: ${font.codes.length} glyphs, ${shape}, ${bytes} bytes`);
}

export function register(program: Command): void {
  program
    .command("font")
    .description("turn a BDF, PCF, TrueType, OpenType or web font into a font module")
    .argument("<font>", "the font file")
    .option("-o, --output <file>", "the module to write; without it, only a preview")
    .option("--types", "write a .d.ts file beside the module (the default in a TypeScript project)")
    .option("--no-types", "write none")
    .option("--chars <text>", "the characters to keep")
    .option("--chars-from <file>", "keep the characters of a text file")
    .option("--range <ranges>", "keep these hexadecimal code points, such as 20-7E,20AC", parseRanges)
    .option(
      "--size <pixels>",
      `the em of a TrueType or OpenType font (default: ${DEFAULT_SIZE})`,
      wholeNumber(SMALLEST_SIZE, MAX_CELL),
    )
    .option("--levels <count>", "2, or 4 for anti-aliased text on gray glass (default: 2)", oneOf([2, 4]))
    .option("--face <name>", "the font to take from a collection, by name or by number from 0")
    .option("--weight <weight>", "a variable font's weight, such as 600 or bold (default: 400)", parseWeight)
    .option("--tabular-digits", "give all digits one width")
    .option("--no-bitmaps", "draw the outlines even where the font has bitmaps of that size")
    .option("--no-hinting", "ignore a TrueType font's grid fitting")
    .option("--trim", "drop the rows that no kept glyph uses")
    .option("--preview", "draw the glyphs in the terminal")
    .action(run);
}

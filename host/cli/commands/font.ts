import type { Command } from "commander";
import { buildFont, describeCodes } from "../../convert/font/build";
import { previewFont } from "../../convert/font/preview";
import { DEFAULT_SIZE, MAX_CELL } from "../../convert/font/typeface";
import { moduleSource } from "../../convert/module-source";
import { decodeText, readText, writeOutput } from "../../common/files";
import { parseRanges, wholeNumber } from "./converting/arguments";
import { convertFile, showProgress } from "./converting/files";

const FONT_LIMIT_MB = 64;
const TEXT_LIMIT_MB = 16;
const SMALLEST_SIZE = 4;
const DEFAULT_COLUMNS = 80;

interface Flags {
  readonly output?: string;
  readonly chars?: string;
  readonly charsFrom?: string;
  readonly range?: string;
  readonly size?: number;
  readonly hinting: boolean;
  readonly trim?: boolean;
  readonly preview?: boolean;
}

function wantedChars({ chars, range, charsFrom }: Flags): string | undefined {
  const given = [chars, range, charsFrom && readText(charsFrom, TEXT_LIMIT_MB)].filter((text) => text !== undefined);
  return given.length ? given.join("") : undefined;
}

async function run(path: string, flags: Flags): Promise<void> {
  const { readTypeface } = await import("../../convert/font/read.js");
  const { output } = flags;
  const onProgress = (done: number, total: number): void => showProgress(`${done} of ${total} glyphs…`);
  const options = { chars: wantedChars(flags), trim: flags.trim, onProgress };
  const { font, missing } = await convertFile(path, FONT_LIMIT_MB, [output], async (bytes) =>
    buildFont(await readTypeface(bytes, decodeText, flags), options),
  );
  if (output !== undefined) writeOutput(output, moduleSource(font));
  if (flags.preview || output === undefined)
    process.stdout.write(previewFont(font, process.stdout.columns || DEFAULT_COLUMNS));
  if (missing.length) console.error(`lcm: ${path} lacks ${describeCodes(missing)}`);
  console.error(
    `${output ?? path}: ${font.codes.length} glyphs, ${font.height} pixels high, ${Buffer.byteLength(font.data, "base64")} bytes`,
  );
}

export function register(program: Command): void {
  program
    .command("font")
    .description("turn a BDF, TrueType or OpenType font into a font module")
    .argument("<font>", "the font file")
    .option("-o, --output <file>", "the module to write; without it, only a preview")
    .option("--chars <text>", "the characters to keep")
    .option("--chars-from <file>", "keep the characters of a text file")
    .option("--range <ranges>", "keep these hexadecimal code points, such as 20-7E,20AC", parseRanges)
    .option(
      "--size <pixels>",
      `the em of a TrueType or OpenType font (default: ${DEFAULT_SIZE})`,
      wholeNumber(SMALLEST_SIZE, MAX_CELL),
    )
    .option("--no-hinting", "ignore a TrueType font's grid fitting")
    .option("--trim", "drop the rows that no kept glyph uses")
    .option("--preview", "draw the glyphs in the terminal")
    .action(run);
}

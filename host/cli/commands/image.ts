import type { Command } from "commander";
import type { ImageOptions } from "../../convert/image";
import { DITHERS } from "../../convert/image/dither";
import { encodeImage, type Levels } from "../../convert/image/encode";
import { FITS } from "../../convert/image/framing";
import { graphicGlass, imageGlass } from "../../convert/image/glass";
import { FULL } from "../../convert/image/raster";
import type { Module } from "../../../modules/catalogue";
import { terminalArt } from "../../sim/render";
import { moduleNamed } from "../../common/wiring";
import { writeOutput } from "../../common/files";
import { oneOf, parseRegion, parseSize, wholeNumber } from "./converting/arguments";
import { convertFile } from "./converting/files";
import { writeModule } from "./converting/module-files";

const PICTURE_LIMIT_MB = 256;

interface Flags extends ImageOptions {
  readonly module: string;
  readonly output?: string;
  readonly types?: boolean;
  readonly preview?: boolean;
  readonly png?: string;
}

async function showPreviews(picture: Levels, module: Module, { output, preview, png }: Flags): Promise<void> {
  const glass = imageGlass(picture, module);
  if (png !== undefined) {
    const { renderPng } = await import("../../sim/render/png.js");
    writeOutput(png, renderPng(module, glass));
  }
  if (preview || (output ?? png) === undefined) {
    console.log(terminalArt(module, glass, { colourDepth: process.stdout.isTTY ? process.stdout.getColorDepth() : 1 }));
  }
}

async function run(path: string, flags: Flags): Promise<void> {
  const { output, png } = flags;
  const module = moduleNamed(flags.module);
  const glass = graphicGlass(module);
  const { convertPicture } = await import("../../convert/image/index.js");
  const picture = await convertFile(path, PICTURE_LIMIT_MB, [output, png], (bytes) =>
    convertPicture(bytes, module, flags),
  );
  await showPreviews(picture, module, flags);

  const image = encodeImage(picture);
  if (output !== undefined) writeModule(output, image, flags.types);
  if (!picture.pixels.some(Boolean))
    console.error(`lcm: ${path} drives no dot of this glass; try --invert, --threshold or --no-mask`);
  if (image.levels > glass.levels)
    console.error(`lcm: ${module.name} shows ${glass.levels} levels; --levels ${glass.levels} would dither for it`);
  const bytes = Buffer.byteLength(image.data, "base64") + Buffer.byteLength(image.mask ?? "", "base64");
  console.error(
    `${output ?? path}: ${image.width}×${image.height}, ${image.levels} levels${image.mask ? " and a mask" : ""}, ${bytes} bytes`,
  );
}

export function register(program: Command): void {
  program
    .command("image")
    .description("turn a PNG, JPEG, BMP, GIF, WebP or Netpbm picture into a module that `blit` takes")
    .argument("<picture>", "the picture file")
    .requiredOption("--module <name>", "the display that it is for")
    .option("-o, --output <file>", "the module to write; without it, only a preview")
    .option("--types", "write a .d.ts file beside the module (the default in a TypeScript project)")
    .option("--no-types", "write none")
    .option("--crop <x,y,w,h>", "use this part of the picture", parseRegion)
    .option("--size <WxH>", "the box to fit (default: the glass, and the picture only shrinks)", parseSize)
    .option("--fit <mode>", `how to fill the box: ${FITS.join(", ")}`, oneOf(FITS))
    .option("--rotation <degrees>", "the display's rotation, which turns the glass to fit", oneOf([0, 90, 180, 270]))
    .option("--levels <count>", "2 or 4 (default: the module's)", oneOf([2, 4]))
    .option("--dither <method>", `${DITHERS.join(", ")} (default: the first, or none with --threshold)`, oneOf(DITHERS))
    .option(
      "--threshold <gray>",
      "the darkest gray that counts as light, 1 to 255 (default: 128)",
      wholeNumber(1, FULL),
    )
    .option("--invert", "swap dark and light")
    .option("--mask", "turn transparency into a mask (the default)")
    .option("--no-mask", "put a transparent picture on white")
    .option("--preview", "draw the result in the terminal")
    .option("--png <file>", "write a picture of the result on the glass")
    .action(run);
}

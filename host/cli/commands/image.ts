import type { Command } from "commander";
import type { Converted, ImageOptions } from "../../convert/image";
import { DITHERS } from "../../convert/image/dither";
import { encodeImage } from "../../convert/image/encode";
import { FITS } from "../../convert/image/framing";
import { graphicGlass, imageGlass } from "../../convert/image/glass";
import { FULL, PICTURE_LIMIT_MB } from "../../convert/image/raster";
import type { Module } from "../../../modules/catalogue";
import { terminalArt } from "../../sim/render";
import { moduleNamed } from "../../common/wiring";
import { writeOutput } from "../../common/files";
import { oneOf, parseRegion, parseSize, wholeNumber } from "./converting/arguments";
import { Destinations } from "./converting/destinations";
import { convertFile } from "./converting/files";
import { writeModule } from "./converting/module-files";

interface Flags extends ImageOptions {
  readonly module: string;
  readonly output?: string;
  readonly types?: boolean;
  readonly preview?: boolean;
  readonly png?: string;
}

function drawInTerminal({ frames }: Converted, module: Module): void {
  const colourDepth = process.stdout.isTTY ? process.stdout.getColorDepth() : 1;
  for (const frame of frames) console.log(terminalArt(module, imageGlass(frame, module), { colourDepth }));
}

function report(path: string, output: string | undefined, { frames, notes }: Converted, module: Module): void {
  const glass = graphicGlass(module);
  const images = frames.map(encodeImage);
  const [{ width, height, levels }] = images;
  for (const note of notes) console.error(`lcm: ${path} ${note}`);
  if (!frames.some(({ pixels }) => pixels.some(Boolean)))
    console.error(`lcm: ${path} drives no dot of this glass; try --invert, --threshold or --no-mask`);
  if (levels > glass.levels)
    console.error(`lcm: ${module.name} shows ${glass.levels} levels; --levels ${glass.levels} would dither for it`);
  const bytes = images
    .flatMap(({ data, mask = "" }) => [data, mask])
    .reduce((sum, text) => sum + Buffer.byteLength(text, "base64"), 0);
  const shape = `${images.length > 1 ? `${images.length} frames of ` : ""}${width}×${height}`;
  const mask = images.some((image) => image.mask) ? " and a mask" : "";
  console.error(`${output ?? path}: ${shape}, ${levels} levels${mask}, ${bytes} bytes`);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const module = moduleNamed(flags.module);
  graphicGlass(module);
  const modules = new Destinations(paths, flags.output, ".js");
  const previews = new Destinations(paths, flags.png, ".png");
  const { convertFrames } = await import("../../convert/image/index.js");
  const outputs = [...modules.paths, ...previews.paths];
  // Nothing is written until every picture has proved sound.
  const results: Converted[] = [];
  for (const path of paths)
    results.push(await convertFile(path, PICTURE_LIMIT_MB, outputs, (bytes) => convertFrames(bytes, module, flags)));

  modules.makeFolder();
  previews.makeFolder();
  for (const [index, result] of results.entries()) {
    const [output, png] = [modules.paths.at(index), previews.paths.at(index)];
    if (png !== undefined) {
      const { renderPng } = await import("../../sim/render/png.js");
      writeOutput(png, renderPng(module, imageGlass(result.frames[0], module)));
    }
    if (flags.preview || !outputs.length) drawInTerminal(result, module);
    const frames = result.frames.map(encodeImage);
    if (output !== undefined)
      writeModule(output, flags.frames ? { frames, delays: result.delays } : frames[0], flags.types);
    report(paths[index], output, result, module);
  }
}

export function register(program: Command): void {
  program
    .command("image")
    .description("turn PNG, JPEG, BMP, GIF, WebP, SVG, XBM or Netpbm pictures into modules that `blit` takes")
    .argument("<pictures...>", "the picture files")
    .requiredOption("--module <name>", "the display that it is for")
    .option("-o, --output <file>", "the module to write, or a folder for several; without it, only a preview")
    .option("--frames", "take every frame of an animation, with its delay")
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

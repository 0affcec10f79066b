/** Draws glyphs as images, which it keeps within a budget. */
import type { GraphicDisplay, Image } from "../../types/display";

/** Roughly, in bytes of heap: all images, and what one takes besides its dots. */
const BUDGET = 24000;
const OVERHEAD = 400;
/** An image's dots are held as given, and as `blit` adapts them. */
const COPIES = 3;

export const twoLevels = (width: number, height: number, data: Uint8Array): Image => ({
  format: 1,
  width,
  height,
  levels: 2,
  data,
});

const inGray = (image: Image, level: number): Image => {
  const dots = image.data as Uint8Array;
  // The high bits come first.
  const spread = (level >> 1) | ((level & 1) << 8);
  const pairs = new Uint16Array(dots.length);
  for (let at = 0; at < dots.length; at++) pairs[at] = dots[at] * spread;
  return { format: 1, width: image.width, height: image.height, levels: 4, data: new Uint8Array(pairs.buffer) };
};

/** Draws a character with its corner at `x`, and gives its width. */
export type Stamp = (character: string, x: number, y: number) => number;

/** Gives a function that prepares a stamp for one font, named `family`, and one pair of levels. */
export const createStamps = (
  display: GraphicDisplay,
): ((family: string, imageOf: (character: string) => Image, level?: number, background?: number) => Stamp) => {
  const full = display.levels - 1;
  let images: Record<string, Image> = {};
  let spent = 0;
  const keep = (key: string, image: Image, level: number): Image => {
    if (full > 1 && image.width) image = inGray(image, level);
    spent += OVERHEAD + COPIES * image.data.length;
    if (spent > BUDGET) {
      images = {};
      spent = 0;
    }
    return (images[key] = image);
  };
  return (family, imageOf, level, background) => {
    const erasing = level! < 1;
    const ink = level! < full && !erasing ? level! | 0 : full;
    const filling = background! >= -Infinity;
    const prefix = family + ":" + ink;
    return (character, x, y) => {
      const image = images[prefix + character] || keep(prefix + character, imageOf(character), ink);
      if (image.width) {
        if (filling) display.fillRect(x, y, image.width, image.height, background);
        display.blit(image, x, y, "over");
        // A mask would do this in one call, but takes Kaluma a loop over the pixels to prepare.
        if (erasing) display.blit(image, x, y, "xor");
      }
      return image.width;
    };
  };
};

/** Calls back for each line of a text that is in sight. */
export const eachLine = (
  display: GraphicDisplay,
  text: string,
  y: number,
  lineHeight: number,
  visit: (line: string, y: number) => void,
): void => {
  y = Math.floor(y);
  for (let end = 0; end >= 0 && y < display.height; y += lineHeight) {
    end = text.indexOf("\n");
    if (y > -lineHeight) visit((end < 0 ? text : text.substr(0, end)).split("\r").join(""), y);
    text = text.substr(end + 1);
  }
};

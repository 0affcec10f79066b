import type { BlitMode, Extra, GraphicDisplay, Image } from "./display";

/** What to draw of an image, and how. The part is cut out first, then flipped, and then scaled. */
export interface BlitOptions {
  /** The part's left edge in the image, 0 by default. */
  x?: number;
  /** The part's top edge in the image, 0 by default. */
  y?: number;
  /** The part's width. By default it reaches the image's right edge. */
  width?: number;
  /** The part's height. By default it reaches the image's bottom edge. */
  height?: number;
  /** Swaps left and right. */
  flipX?: boolean;
  /** Swaps top and bottom. */
  flipY?: boolean;
  /** Draws each pixel as a square of this many, from 1 to 32. */
  scale?: number;
  /** "copy", "over" or "xor". */
  mode?: BlitMode;
}

export interface ImageMethods {
  /** Draws an image with its top left corner at `x` and `y`. Options choose a part of it, flip it and scale it. */
  blit(image: Image, x: number, y: number, how?: BlitMode | BlitOptions): void;
  /** Copies a rectangle of the picture, flushed or not, into a new image. What lies outside the picture is 0. */
  getImage(x: number, y: number, width: number, height: number): Image;
}

type Drawing = "clear" | "setPixel" | "getPixel" | "fillRect" | "drawLine" | "drawText" | "createImage";

/** A picture off the screen, with the display's levels. It is an image too, so `blit` draws what it holds at that moment. */
export interface Canvas extends Image, ImageMethods, Pick<GraphicDisplay, Drawing> {
  /** Adds the methods of an extra that draws, such as lcm-shapes or lcm-fonts. */
  use<Methods, Settings>(extra: Extra<GraphicDisplay, Methods, Settings>, settings?: Settings): this & Methods;
  /** Does nothing, so that code which draws on a display can draw on a canvas too. */
  flush(): void;
  /** Ends all drawing on it. It stays an image. Espruino frees a canvas only after this. */
  close(): void;
}

export interface CanvasMethods extends ImageMethods {
  /** Makes a blank canvas, with sides from 1 to 192. */
  createCanvas(width: number, height: number): Canvas;
}

export function attach(display: GraphicDisplay): CanvasMethods;
export const name: string;
export const version: string;

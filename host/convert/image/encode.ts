import { packPages } from "../pages";
import type { Size } from "./raster";

/** What the glass is to show: a drive level per pixel, row by row. */
export interface Levels extends Size {
  readonly levels: 2 | 4;
  readonly pixels: Uint8Array;
  /** 1 for an opaque pixel. Absent where all are. */
  readonly opaque?: Uint8Array;
}

export interface ImageModule extends Size {
  readonly format: 1;
  readonly levels: 2 | 4;
  readonly data: string;
  readonly mask?: string;
}

export interface AnimationModule {
  readonly frames: readonly ImageModule[];
  /** How long each frame shows, in milliseconds. */
  readonly delays: readonly number[];
}

export function encodeImage({ width, height, levels, pixels, opaque }: Levels): ImageModule {
  const data = packPages(pixels, width, height, levels === 4 ? 2 : 1).toString("base64");
  return {
    format: 1,
    width,
    height,
    levels,
    data,
    ...(opaque && { mask: packPages(opaque, width, height, 1).toString("base64") }),
  };
}

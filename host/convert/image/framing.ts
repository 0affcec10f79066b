/** Which part of a picture to take, and what size to give it. */
import { InputError } from "../../common/errors";
import type { Size } from "./raster";

export const FITS = ["contain", "cover", "stretch", "none"] as const;
export type Fit = (typeof FITS)[number];

export interface Region extends Size {
  readonly left: number;
  readonly top: number;
}

export interface FitOptions {
  /** The part of the upright picture to use. */
  readonly crop?: Region;
  /** The box to fit, in place of the glass. */
  readonly size?: Size;
  /** Without `fit` or `size`, a picture is only ever made smaller. */
  readonly fit?: Fit;
}

export interface Framing {
  readonly from: Region;
  readonly to: Size;
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: Math.max(1, Math.round(width * factor)), height: Math.max(1, Math.round(height * factor)) };
}

function centre(region: Region, size: Size): Region {
  const [width, height] = [Math.min(size.width, region.width), Math.min(size.height, region.height)];
  return {
    left: region.left + ((region.width - width) >> 1),
    top: region.top + ((region.height - height) >> 1),
    width,
    height,
  };
}

export function frame({ width, height }: Size, glass: Size, { crop, size, fit }: FitOptions): Framing {
  const region = crop ?? { left: 0, top: 0, width, height };
  if (region.left + region.width > width || region.top + region.height > height) {
    throw new InputError(`the crop reaches outside the ${width}×${height} picture`);
  }
  const box = size ?? glass;
  const factors = [box.width / region.width, box.height / region.height];
  switch (fit) {
    case "stretch":
      return { from: region, to: box };
    case "cover":
      return { from: centre(region, scaled(box, 1 / Math.max(...factors))), to: box };
    case "none":
      return { from: centre(region, box), to: centre(region, box) };
    default:
      return { from: region, to: scaled(region, Math.min(...factors, size || fit ? Infinity : 1)) };
  }
}

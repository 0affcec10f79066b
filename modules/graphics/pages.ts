/** The measures of a frame. */
import type { Geometry } from "./types";

/** Coordinates are exact below this. */
export const FAR = 0x2000000;

export const pageCount = (height: number): number => (height + 7) >> 3;

/** The name under which an image keeps its form for a kind of frame. */
export const cacheKey = (geometry: Geometry): string => "_" + geometry.turns + geometry.planes;

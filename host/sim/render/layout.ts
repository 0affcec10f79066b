import type { Module } from "../../../modules/catalogue";
import { CELL_HEIGHT, CELL_WIDTH } from "../models/character-glass";
import type { Glass } from "../panel";

/** A place on the grid where the glass has no dot. */
export const GAP = 254;
/** The icon line and the space below it. */
export const ICON_ROWS = 2;

export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly dots: Uint8Array;
}

/** Puts the dots on one even grid, with gaps between character cells and any icon line on top. */
export function arrange(module: Module, glass: Glass): Grid {
  const cells = module.glass.kind === "character";
  const column = (x: number): number => (cells ? x + Math.floor(x / CELL_WIDTH) : x);
  const row = (y: number): number => (cells ? y + Math.floor(y / CELL_HEIGHT) : y) + (glass.icons ? ICON_ROWS : 0);
  const width = column(glass.width - 1) + 1;
  const height = row(glass.height - 1) + 1;
  const dots = new Uint8Array(width * height).fill(GAP);
  glass.icons?.forEach((dot, x) => (dots[column(x)] = dot));
  for (let y = 0; y < glass.height; y++) {
    for (let x = 0; x < glass.width; x++) dots[row(y) * width + column(x)] = glass.dots[y * glass.width + x];
  }
  return { width, height, dots };
}

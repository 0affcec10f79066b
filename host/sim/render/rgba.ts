/** The glass as a picture, in the module's own colours, dot size and dot pitch. */
import type { Module } from "../../../modules/catalogue";
import { UNDEFINED_DOT, type Glass } from "../panel";
import { arrange, GAP, ICON_ROWS } from "./layout";
import { palette, type Rgb } from "./palette";

export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export interface IndexedImage {
  readonly width: number;
  readonly height: number;
  readonly indices: Uint8Array;
  readonly colours: readonly Rgb[];
}

export interface RenderOptions {
  /** Pixels from one dot to the next, across. */
  readonly scale?: number;
}

const DEFAULT_SCALE = { character: 8, graphic: 5 };
/** In dots. The icon line lies inside it, so every picture of a module has one size. */
const MARGIN = 4;
const LEAST_PITCH_WITH_GAP = 3;
const BACKGROUND = 0;
const UNWRITTEN = 1;
const FIRST_LEVEL = 2;

export function renderIndexed(module: Module, glass: Glass, options: RenderOptions = {}): IndexedImage {
  const grid = arrange(module, glass);
  const scale = Math.max(1, Math.round(options.scale ?? DEFAULT_SCALE[module.glass.kind]));
  const [pitchX, pitchY] = module.dotPitch.map((pitch) => Math.round((scale * pitch) / module.dotPitch[0]));
  const [dotWidth, dotHeight] = [pitchX, pitchY].map((pitch, axis) =>
    pitch < LEAST_PITCH_WITH_GAP
      ? pitch
      : Math.min(pitch - 1, Math.round((pitch * module.dotSize[axis]) / module.dotPitch[axis])),
  );
  const top = MARGIN - (glass.icons ? ICON_ROWS : 0);
  const width = (grid.width + 2 * MARGIN) * pitchX;
  const height = (top + grid.height + MARGIN) * pitchY;
  const indices = new Uint8Array(width * height).fill(BACKGROUND);
  for (let y = 0; y < grid.height; y++) {
    const start = (top + y) * pitchY * width;
    for (let x = 0; x < grid.width; x++) {
      const dot = grid.dots[y * grid.width + x];
      const left = start + (MARGIN + x) * pitchX;
      if (dot !== GAP) indices.fill(dot === UNDEFINED_DOT ? UNWRITTEN : FIRST_LEVEL + dot, left, left + dotWidth);
    }
    for (let line = 1; line < dotHeight; line++) indices.copyWithin(start + line * width, start, start + width);
  }
  const { background, unwritten, levels } = palette(module, glass);
  return { width, height, indices, colours: [background, unwritten, ...levels] };
}

export function renderRgba(module: Module, glass: Glass, options?: RenderOptions): RgbaImage {
  const { width, height, indices, colours } = renderIndexed(module, glass, options);
  const words = new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...colour, 0xff])).buffer);
  const pixels = new Uint32Array(indices.length);
  for (let at = 0; at < indices.length; at++) pixels[at] = words[indices[at]];
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

import { PNG } from "pngjs";
import type { Module } from "../../../modules/catalogue";
import type { Glass } from "../panel";
import { renderRgba, type RenderOptions, type RgbaImage } from "./rgba";

const RGB = 2;
const NO_FILTER = 0;
const DEFAULT_STRATEGY = 0;

export function encodePng({ width, height, data }: RgbaImage): Buffer {
  const png = new PNG({ width, height });
  png.data.set(data);
  // Rows of dots repeat exactly, which plain deflate packs best.
  return PNG.sync.write(png, { colorType: RGB, filterType: NO_FILTER, deflateStrategy: DEFAULT_STRATEGY });
}

export function renderPng(module: Module, glass: Glass, options?: RenderOptions): Buffer {
  return encodePng(renderRgba(module, glass, options));
}

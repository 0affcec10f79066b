/** GIF and PNG store an animation as rectangles that are laid on a canvas. Canvas that none covers is transparent, as in browsers. */
import { ALPHA, FULL, type Raster, RGBA, type Size } from "./raster";

export interface Layer extends Size {
  readonly left: number;
  readonly top: number;
  readonly delayMs: number;
  /** Whether the canvas shows through its transparent pixels. Otherwise they replace it. */
  readonly blends: boolean;
  /** What becomes of its rectangle once it has been shown. */
  readonly disposal: "keep" | "clear" | "restore";
  /** The rectangle as a picture file of its own. */
  file(): Buffer;
}

function blendOver(canvas: Uint8Array, start: number, row: Uint8Array): void {
  for (let from = 0, to = start; from < row.length; from += RGBA, to += RGBA) {
    const above = row[from + ALPHA];
    const below = (canvas[to + ALPHA] * (FULL - above)) / FULL;
    const alpha = above + below;
    for (let channel = 0; channel < ALPHA && alpha; channel++)
      canvas[to + channel] = Math.round((row[from + channel] * above + canvas[to + channel] * below) / alpha);
    canvas[to + ALPHA] = Math.round(alpha);
  }
}

/** Yields the whole canvas for each layer. What reaches outside it is cut off. */
export async function* playLayers(
  { width, height }: Size,
  layers: readonly Layer[],
  decode: (file: Buffer) => Promise<Raster>,
): AsyncGenerator<Raster, void> {
  const canvas = new Uint8Array(width * height * RGBA);
  for (const layer of layers) {
    const [across, down] = [Math.min(layer.width, width - layer.left), Math.min(layer.height, height - layer.top)];
    const part = across > 0 && down > 0 ? await decode(layer.file()) : undefined;
    const data = canvas.slice();
    for (let y = 0; part && y < down; y++) {
      const start = ((layer.top + y) * width + layer.left) * RGBA;
      const row = part.data.subarray(y * part.width * RGBA, (y * part.width + across) * RGBA);
      if (layer.blends) blendOver(data, start, row);
      else data.set(row, start);
      if (layer.disposal === "clear") canvas.fill(0, start, start + row.length);
      if (layer.disposal === "keep") canvas.set(data.subarray(start, start + row.length), start);
    }
    yield { width, height, data };
  }
}

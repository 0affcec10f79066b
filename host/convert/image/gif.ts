/** Splits a GIF into its frames. sharp alone paints uncovered canvas black, and fills in a missing end without a word. */
import { InputError } from "../../common/errors";
import type { Layer } from "./layers";
import type { Size } from "./raster";

const SCREEN = { size: 6, flags: 10, end: 13 };
const IMAGE = { introducer: 0x2c, left: 1, top: 3, width: 5, height: 7, flags: 9, length: 11 };
const EXTENSION = { introducer: 0x21, label: 1, length: 2 };
const CONTROL = { label: 0xf9, flags: 3, delay: 4, length: 8 };
const TRAILER = 0x3b;
/** By the disposal method. Some programs write 4 for 3. */
const DISPOSALS = ["keep", "keep", "clear", "restore", "restore"] as const;
const DELAY_UNIT_MS = 10;

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}

/** `header` ends with the global palette, and `control` is the frame's graphic control extension. */
function layerOf(header: Buffer, control: Buffer, image: Buffer): Layer {
  const [left, top, width, height] = [IMAGE.left, IMAGE.top, IMAGE.width, IMAGE.height].map((at) =>
    image.readUInt16LE(at),
  );
  const file = (): Buffer => {
    const alone = Buffer.concat([header, control, image, Buffer.of(TRAILER)]);
    const start = header.length + control.length;
    image.copy(alone, SCREEN.size, IMAGE.width, IMAGE.flags);
    return alone.fill(0, start + IMAGE.left, start + IMAGE.width);
  };
  const disposal = DISPOSALS[(control[CONTROL.flags] >> 2) & 7] ?? "keep";
  return {
    left,
    top,
    width,
    height,
    delayMs: control.readUInt16LE(CONTROL.delay) * DELAY_UNIT_MS,
    blends: true,
    disposal,
    file,
  };
}

export function gifLayers(bytes: Buffer): Layer[] {
  const noControl = Buffer.of(EXTENSION.introducer, CONTROL.label, 4, 0, 0, 0, 0, 0);
  const header = bytes.subarray(0, SCREEN.end + paletteBytes(bytes[SCREEN.flags]));
  const layers = [];
  let control: Buffer = noControl;
  let at = header.length;
  while (bytes[at] === IMAGE.introducer || bytes[at] === EXTENSION.introducer) {
    const start = at;
    const isImage = bytes[at] === IMAGE.introducer;
    at += isImage ? IMAGE.length + paletteBytes(bytes[at + IMAGE.flags]) : EXTENSION.length;
    while (bytes[at]) at += bytes[at] + 1;
    const block = bytes.subarray(start, ++at);
    if (at >= bytes.length) break;
    if (isImage) {
      layers.push(layerOf(header, control, block));
      control = noControl;
    } else if (block[EXTENSION.label] === CONTROL.label && block.length >= CONTROL.length) control = block;
  }
  if (at >= bytes.length) throw new InputError("the picture is cut short");
  return layers;
}

/** A frame may reach outside the canvas, but one that is larger would take more work than the limits allow for. */
export function checkLayers(layers: readonly Layer[], canvas: Size): void {
  if (layers.some(({ width, height }) => width * height > canvas.width * canvas.height))
    throw new InputError("a frame is larger than the picture");
}

/** Draws adapted images: whole pages are copied, and all else is the firmware's `drawBitmap`. @startup */
import type { BlitMode, Image } from "../types/display";
import type { Adapted } from "./adapt.kaluma";
import type { Action, Areas } from "./areas.kaluma";
import { PAGE_TURNS } from "./bitmaps.kaluma";
import type { Gray } from "./gray.kaluma";
import { adaptImage, modeOf } from "./images";
import { cacheKey, pageCount } from "./pages";
import type { Painter } from "./painter.kaluma";
import defer * as stencils from "./stencil-blit.kaluma";
import defer * as streaming from "./streaming";
import type { Piece } from "./streaming";
import { toBitmap } from "./to-bitmap.kaluma";
import { type Drawing, type GraphicCore, Mode } from "./types";

/** Counts a bitmap that an image is about to keep. */
const counted = (image: Adapted, bitmap: Kaluma.Bitmap): Kaluma.Bitmap => {
  if (image.onGrowth) image.onGrowth(bitmap.data.length);
  return bitmap;
};

export const blitMethod = (
  core: GraphicCore,
  painter: Painter,
  { clip, place, touchPages }: Areas,
  gray?: Gray,
): Drawing["blit"] => {
  const { width, height, planes, turns } = core.geometry;
  const { turn, fill } = painter;
  const key = cacheKey(core.geometry);
  const frame = turn(0).buffer;
  const rows = pageCount(height) * 8;
  /** Draws one plane's bitmap on all planes. */
  const eraseAll = { scaleY: planes, color: 0 };
  // The call in hand, with the image's corner in the controller's axes.
  let mode: Mode;
  let cornerX: number;
  let cornerY: number;

  /** For an image whose pages are the frame's. */
  const copyPages = (left: number, top: number, right: number, bottom: number, image: Adapted): void => {
    const count = (right - left) * planes;
    for (let row = top; row < bottom; row += 8) {
      const at = (((row - cornerY) >> 3) * image.across + left - cornerX) * planes;
      const data = image.bytes.slice(at, at + count);
      if (row + 8 <= bottom || bottom == height) {
        frame.set(data, ((row >> 3) * width + left) * planes);
      } else {
        fill(left, row, right, bottom, 0);
        turn(PAGE_TURNS).drawBitmap(rows - 8 - row, left * planes, { width: 8, height: count, data });
      }
    }
  };
  const drawImage: Action<Adapted> = (left, top, right, bottom, image, cut) => {
    const copies = !mode && !image.opaque;
    if (copies && !cut && !(cornerY & 7)) return copyPages(left, top, right, bottom, image);

    const stride = image.across * planes;
    const picture = image.picture || (image.picture = counted(image, toBitmap(image.bytes, stride, image.down)));
    const x = rows - cornerY - picture.width;
    const y = cornerX * planes;
    if (mode == Mode.Xor) {
      image.negative = image.negative || counted(image, toBitmap(image.bytes, stride, image.down, true));
      return stencils.flipBits(painter, { x, y, left, top, right, bottom, cut }, image);
    }
    // First clear what the picture replaces.
    const erased = mode
      ? planes > 1 && (image.inked || (image.inked = counted(image, gray!.inked(picture))))
      : image.opaque;
    if (copies) fill(left, top, right, bottom, 0);
    if (cut) {
      const placed = { x, y, left, top, right, bottom };
      if (erased) stencils.stampBitmap(painter, placed, erased, 0, planes);
      stencils.stampBitmap(painter, placed, picture, 1, 1);
    } else {
      const gc = turn(PAGE_TURNS);
      if (erased) gc.drawBitmap(x, y, erased, eraseAll);
      gc.drawBitmap(x, y, picture);
    }
  };

  const drawPiece = (modeName: BlitMode | undefined, piece: Piece, x: number, y: number): void =>
    blit(
      { width: piece.width, height: piece.height, [key]: piece.form } as unknown as Image,
      x + piece.left,
      y + piece.top,
      modeName,
    );

  const blit: Drawing["blit"] = (image, x, y, modeName) => {
    const adapted =
      (image && (image as unknown as Record<string, Adapted>)[key]) || (adaptImage(core, image) as Adapted);
    mode = modeName ? modeOf(modeName) : Mode.Copy;
    if (!adapted) return streaming.drawInSight(core, image, x, y, clip, drawPiece.bind(0, modeName));
    const left = x === (x | 0) ? x : Math.floor(x);
    const top = y === (y | 0) ? y : Math.floor(y);
    cornerX = left;
    cornerY = top;
    if (turns) {
      if (turns & 1) {
        cornerX = top;
        cornerY = left;
      }
      if (turns < 3) cornerX = width - adapted.across - cornerX;
      if (turns > 1) cornerY = height - adapted.down - cornerY;
    }
    // Whole pages from edge to edge are one run of bytes.
    const end = cornerY + adapted.down;
    if (
      adapted.across == width &&
      !mode &&
      !adapted.opaque &&
      cornerX === 0 &&
      cornerY >= 0 &&
      !(cornerY & 7) &&
      (end == height || (end < height && !(end & 7))) &&
      touchPages(cornerY, end)
    )
      frame.set(adapted.bytes, (cornerY >> 3) * width * planes);
    else place(drawImage, left, top, image.width, image.height, adapted);
  };
  return blit;
};

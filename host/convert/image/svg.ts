/**
 * SVG, through the librsvg in sharp. That is given bytes and no file name, so it has no place to resolve a reference
 * from, and loads only `data:` URLs.
 */
import sharp from "sharp";
import { InputError } from "../../common/errors";
import { decodeText } from "../../common/text";
import type { Framing } from "./framing";
import { checkSize, type Picture, type Raster } from "./raster";

const SNIFFED_BYTES = 1 << 16;
const RENDER_SECONDS = 20;
/** A declaration, comments and a document type may come before the root. */
const PROLOGUE = /^(?:\s|<\?[^]*?\?>|<!--[^]*?-->)*/;
const ROOT = /^<(?:!DOCTYPE\s+svg|(?:\w+:)?svg)\b/i;
const OUTSIDE =
  /<(?:\w+:)?(?:image|use|feImage|include)\b[^<>]*?href\s*=\s*["'](?!#|data:)|@import|url\(\s*["']?(?!["'#\s]|data:)/i;

export function isSvg(bytes: Buffer): boolean {
  const head = bytes.toString("latin1", 0, SNIFFED_BYTES).replaceAll("\0", "");
  return ROOT.test(head.replace(/^[\x80-\xff]{2,3}/, "").replace(PROLOGUE, ""));
}

export async function readSvg(bytes: Buffer): Promise<Picture> {
  // The prologue goes, since it may name an encoding that the text no longer has.
  const text = decodeText(bytes).replace(PROLOGUE, "");
  if (!/<\/(\w+:)?svg\s*>|^<svg[^<>]*\/>/i.test(text)) throw new InputError("the picture is cut short");
  const open = (): sharp.Sharp =>
    sharp(Buffer.from(text), { limitInputPixels: false }).timeout({ seconds: RENDER_SECONDS });
  const { width, height } = await open().metadata();

  /** Draws at the final scale, so that nothing is resampled. */
  async function draw({ from, to }: Framing): Promise<Raster> {
    const [across, down] = [to.width / from.width, to.height / from.height];
    const whole = { width: Math.round(width * across), height: Math.round(height * down) };
    checkSize(whole);
    const left = Math.min(Math.round(from.left * across), whole.width - to.width);
    const top = Math.min(Math.round(from.top * down), whole.height - to.height);
    const part = open()
      .resize({ ...whole, fit: "fill" })
      .extract({ left, top, width: to.width, height: to.height });
    return { width: to.width, height: to.height, data: await part.ensureAlpha().raw().toBuffer() };
  }

  const notes = OUTSIDE.test(text) ? ["refers to other files, which are not loaded; embed them"] : [];
  return { width, height, notes, delays: [], draw };
}

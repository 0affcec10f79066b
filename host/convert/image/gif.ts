const SCREEN_FLAGS = 10;
const SCREEN_END = 13;
const IMAGE = { introducer: 0x2c, flags: 9, length: 11 };
const EXTENSION = { introducer: 0x21, length: 2 };

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}

/** Walks the blocks of a GIF, because sharp fills in a missing end without a word. */
export function isWholeGif(bytes: Uint8Array): boolean {
  let at = SCREEN_END + paletteBytes(bytes[SCREEN_FLAGS]);
  while (bytes[at] === IMAGE.introducer || bytes[at] === EXTENSION.introducer) {
    at += bytes[at] === IMAGE.introducer ? IMAGE.length + paletteBytes(bytes[at + IMAGE.flags]) : EXTENSION.length;
    while (bytes[at]) at += bytes[at] + 1;
    at++;
  }
  return at < bytes.length;
}

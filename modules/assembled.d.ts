/** What the build makes of assembly source: a kernel's code as base64 with its `.global` symbols, and a PIO program's words. */

declare module "*/blitter.s" {
  export const CODE: string;
  export const clear: number, touch: number, set_pixel: number, get_pixel: number, fill: number, line: number;
  export const text: number, more_text: number, blit: number, pack: number, flush: number;
  export const STATE: number, FIFTH: number, TEXT_USED: number, PACK_JOB: number, SPANS: number, PAGES: number;
  export const BUS: number, TEXT: number, TEXT_BYTES: number, FRAME: number, IMAGE_HEADER: number;
}

declare module "*/cells.s" {
  export const CODE: string;
  export const put: number,
    take: number,
    STATE: number,
    TEXT: number,
    TEXT_BYTES: number,
    SHADOW: number,
    WORDS: number,
    ROM: number;
}

declare module "*/character-bus.s" {
  export const CODE: string;
  export const send: number, STATE: number, REGISTER_PIN: number, WORDS: number;
}

declare module "*.pio" {
  const words: readonly number[];
  export default words;
}

declare module "*/base64.s" {
  export const CODE: string;
  export const decode_band: number, BAND: number, BAND_BYTES: number, SIZE: number;
}

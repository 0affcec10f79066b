declare module "*/regions.s" {
  export const CODE: string;
  export const set_clip: number, invert: number, scroll: number, SCROLLING: number, SIZE: number;
}

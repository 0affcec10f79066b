declare module "*/pages.s" {
  export const CODE: string;
  export const shift: number, convert: number, STATE: number, STATE_BYTES: number, PAGE_BYTES: number;
}

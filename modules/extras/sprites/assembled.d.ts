declare module "*/sprite.s" {
  export const CODE: string;
  export const add_row: number, SIZE: number;
  export const TILE: number, TILE_WIDTH: number, TILE_MASK: number, TILE_DATA: number, TILE_ROW: number;
}

declare module "*/shapes.s" {
  export const CODE: string;
  export const draw_box: number, fill_box: number, draw_far_box: number, fill_far_box: number;
  export const draw_circle: number, fill_circle: number, draw_ellipse: number, fill_ellipse: number;
  export const draw_arc: number, fill_arc: number, fill_ring: number, path: number, SHAPE: number, SIZE: number;
}

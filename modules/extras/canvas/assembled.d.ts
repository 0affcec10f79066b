declare module "*/canvas.s" {
  export const CODE: string;
  export const blit_part: number, copy_frame: number, JOB: number, JOB_OPTIONS: number, SIZE: number;
}

declare module "*/chart.s" {
  export const CODE: string;
  export const advance: number, columns: number, JOB: number, VALUES: number, MOST_VALUES: number, SIZE: number;
}

// Written by lcm.
declare const content: {
  format: number;
  height: number;
  baseline: number;
  codes: number[];
  widths: number[];
  data: string;
};
export = content;

declare module "*/typesetter.s" {
  export const CODE: string;
  export const draw: number, box: number, measure: number, fit: number;
  export const DATA: number, BOX: number, LONG_START: number, REPERTOIRE: number, RESULTS: number;
  export const BACKGROUND_GIVEN: number, TEXT: number, TEXT_BYTES: number, LATIN: number;
  export const TURNS_SHIFT: number, CLEANED: number;
  export const FIRST_FONT: number, HEADER_BYTES: number, FLASH_RECORD_BYTES: number;
  export const IN_HEAP: number, IN_FLASH: number, BUILT_IN: number, PROPORTIONAL: number;
}

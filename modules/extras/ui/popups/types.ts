import type { Box, WidgetState } from "../types";

/** What a pop-up shows: a heading and a text over a row of fields, of which one has the focus. */
export interface Content {
  readonly title?: string;
  readonly text?: string;
  readonly fields: string[];
  focus: number;
  readonly areButtons?: boolean;
  /** Only the field with the focus shows what it holds. */
  readonly isSecret?: boolean;
  readonly separator?: string;
}

/** A pop-up's place on the glass, which the steps of its layout fill in. */
export interface Window {
  coveredBox?: Box;
  /** The last one shows the fields, if any does. */
  widgets: WidgetState[];
}

/** In cells or in pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** An entry, ready to paint. */
export interface Line {
  readonly start: string;
  /** On graphic glass the value stands apart, at `endX`. */
  readonly end?: string;
  readonly endX?: number;
}

/** Rows of text on one kind of glass. Row 0 is the title's, where there is one. */
export interface RowView {
  /** Gets ready to draw all rows, and gives how many there are. */
  reset(): number;
  /** Starts and ends a batch of the calls below. */
  beginRows(): void;
  endRows(): void;
  paintTitle(title: string): void;
  /** Cuts and places an entry's texts. */
  layOut(label: string, value: string): Line;
  paintRow(row: number, line: Line, selected: boolean): void;
  /** Empties the rows from this one on. */
  blankFrom(row: number): void;
  /** Moves the rows from `first` on up by `count`, where that is quicker than painting them. */
  shiftRows?(first: number, count: number): void;
  /** Shows which part of a longer list is in sight. */
  paintPlace?(first: number, top: number, total: number): void;
}

/** The width of a text, in the view's unit. */
export type Ruler = (text: string) => number;

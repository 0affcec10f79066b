/** The dots of the upright glass. A character cell is 5×8 dots, with no gaps between cells here. */
export interface Glass {
  readonly on: boolean;
  readonly width: number;
  readonly height: number;
  /** Row by row: the drive level, or `UNDEFINED_DOT` for RAM that nothing wrote. */
  readonly dots: Uint8Array;
  /** The levels of the controller's icon line, while it is enabled. */
  readonly icons?: Uint8Array;
  /** Set where the panel switches its own backlight. */
  readonly backlight?: boolean;
}

export const UNDEFINED_DOT = 255;

/** Left, top, right and bottom in the user's axes, within the glass. */
export type Box = readonly [number, number, number, number];

export interface Mover {
  /** Gives each pixel of the box the level of the pixel that lay `dx` and `dy` before it, or the opposite level. */
  move(box: Box, dx: number, dy: number, inverted: boolean): void;
  /** Runs `draw`, and keeps its changes only within the box. */
  confine(box: Box, draw: () => void): void;
}

import type { Addressing } from "../bus/types";
import type { Chip, GraphicChip } from "../types/chips";

/** Commands, and the milliseconds to wait after them. */
export type Step = readonly [commands: readonly number[], waitMs: number];

/** What a controller needs to hear. A driver touches no pin. */
export interface Driver {
  readonly chip: Chip;
  /** @internal The wait after power comes on, and after a reset. */
  readonly settleMs: number;
  /** Sets every register from any state, and leaves the display off. */
  script: readonly Step[];
  awake: readonly number[];
  readonly asleep: readonly number[];
  /** The commands for a contrast from 0 to 1, where the controller has one. */
  readonly contrastCommands?: (contrast: number) => number[];
}

export interface CharacterDriver extends Driver {
  /** The cells in a line of memory: 40 in each of two, or 80 in one. */
  readonly lineLength: number;
}

export interface GraphicDriver extends Driver {
  readonly chip: GraphicChip;
  readonly addressing: Addressing;
  /** Whether the frame must have a half turn that the user did not ask for, which the chip's mirrors undo. */
  readonly halfTurn: boolean;
}

import type { Addressing } from "../bus/types";

/** Commands, and the milliseconds to wait after them. */
export type Step = readonly [commands: readonly number[], waitMs: number];

/** What a controller needs to hear. A driver touches no pin. */
export interface Driver {
  /** The wait after power comes on, and after a reset. */
  readonly settleMs: number;
  /** Sets every register from any state, and leaves the display off. */
  readonly script: readonly Step[];
  awake: readonly number[];
  readonly asleep: readonly number[];
  /** The commands for a contrast from 0 to 1, where the controller has one. */
  readonly contrastCommands?: (contrast: number) => number[];
}

export interface GraphicDriver extends Driver {
  readonly addressing: Addressing;
}

export interface GraphicSettings {
  /** The contrast, from 0 to 1. */
  readonly fraction: number;
  readonly fourLevels: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly scanLines: number;
  readonly hasRegisterPin: boolean;
  readonly serial: boolean;
}

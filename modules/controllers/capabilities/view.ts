/**
 * How a graphic controller changes the way in which the picture shows.
 * @startup
 */
import type { GraphicChip } from "../../types/chips";
import defer * as sbn1661 from "../sbn1661/view";
import defer * as st7571 from "../st7571/view";
import type { GraphicDriver } from "../types";
import defer * as uc1604 from "../uc1604/view";

/** In the frame's own axes. The frame is scrolled first, then cut to the band, then flipped. */
export interface View {
  /** Of the frame. */
  readonly height: number;
  scrolledBy: number;
  bandStart: number;
  bandRows: number;
  flippedX: boolean;
  flippedY: boolean;
  inverted: boolean;
  allLit: boolean;
}

/** The frame, and the quick operations on it. */
export interface Pages {
  readonly frame: Uint8Array;
  pageAt(index: number): Uint8Array;
  /** Moves the rows up to `lastRow` down by one. Bit 0 of `carry` enters at the top, and takes the row that leaves. */
  shiftPage(page: Uint8Array, carry: Uint8Array, lastRow: number): void;
  /** Turns each byte upside down, inverts it, or both. */
  convertBytes(bytes: Uint8Array, upsideDown: boolean, invert: boolean): void;
}

/** Turns the frame into what the panel's RAM must hold. */
export type Stage = (pages: Pages) => void;

export interface Viewer {
  /** These two take their flag in bit 0. Where the controller has no such command, its stage does the work. */
  readonly inverseCommand: number | undefined;
  readonly allLitCommand: number | undefined;
  /** The lowest band of a partial display, where the controller has one. */
  readonly fewestBandRows: number | undefined;
  /** The commands for the scroll, the band and the flips. The mirrors combine the flips with the glass's mounting. */
  viewCommands(view: View, mirrorX: boolean, mirrorY: boolean): number[];
  /** What software must do for this view, because the controller cannot. */
  stageFor(view: View): Stage | false;
}

const VIEWERS: Record<GraphicChip, () => Viewer> = {
  st7571: () => st7571.viewer,
  uc1604: () => uc1604.viewer,
  sbn1661: () => sbn1661.viewer,
};

export const viewerOf = (driver: GraphicDriver): Viewer => VIEWERS[driver.chip]();

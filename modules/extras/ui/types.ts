import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import type { FontMethods } from "../../types/lcm-fonts";
import type { Navigable } from "../../types/lcm-input";
import type { Regions } from "../../types/lcm-regions";
import type { ShapeMethods } from "../../types/lcm-shapes";
import type { UiSettings, WidgetBase } from "../../types/lcm-ui";
import type { Box, Host, Ruler } from "../menu/types";

export type { Box };

/** Either kind of glass. A screen's check has made sure of the extras that its widgets need. */
export type AnyDisplay = GraphicDisplay & CharacterDisplay & ShapeMethods & Regions & BarMethods & Partial<FontMethods>;

/** How a frame reaches one kind of glass whole. */
export interface Glass {
  erase(box: Box): void;
  /** On character glass, where every write shows at once: keeps a write to these cells for the end of the frame. */
  holdWrite?(box: Box, write: () => void): void;
  /** The same for a row of text. */
  writeCells?: Host["writeCells"];
  endFrame(): void;
  /** Forgets a frame that has begun. */
  dropFrame?(): void;
}

/** Runs the steps of a frame, a few at a time. */
export interface Painter extends Pick<Host, "requestFrame" | "later" | "useFont"> {
  readonly display: AnyDisplay;
  readonly glass: Glass;
  readonly wholeGlass: Box;
  /** In the font that is in use. */
  readonly ruler: Ruler;
  cancelFrame(): void;
}

/** A screen, a menu or a pop-up on the stack. */
export interface Layer extends Navigable {
  /** Set where the layers below show around it. */
  readonly isOverlay?: boolean;
  /** What an overlay covers, once it has been laid out. */
  coveredBox?: Box;
  setInSight(isInSight: boolean, isOnTop: boolean): void;
  /** Draws what touches the erased box, and what has changed and lies under none of the covers. */
  drawLayer(erased: Box | undefined, covers: readonly Box[]): void;
}

/** What the layers of one stack share. */
export interface Context {
  readonly painter: Painter;
  readonly settings: UiSettings;
  /** Of the pop-ups' font. */
  readonly lineHeight: number;
  close(layer: Layer): void;
  /** Closes a layer for `back`. The lowest screen stays. */
  leave(layer: Layer): void;
}

/** What `set` and `add` find by its id: a widget, or a series of a plot. */
export interface Input {
  id?: string;
  value?: unknown;
}

/** All that a widget remembers is in this record, since closures for each widget would fill Espruino's heap. */
export interface WidgetState extends Box, Input {
  painter: Painter;
  level: number;
  background: number;
  series?: readonly Input[];
  /** Draws a value, at once or in later steps. While the widget `isBlank`, nothing of the last value is on the glass. */
  paint(widget: never, value: unknown): void;
  /** Whether a function gives any of its values. */
  isPolled?: boolean;
  isStale?: boolean;
  isBlank?: boolean;
  /** Out of sight, or under a pop-up. */
  isResting?: boolean;
  /** A widget that moves by itself starts or stops its timer here, when `isResting` may have changed. */
  setTimer?(): void;
}

/** A copy of a widget's definition, with its box and levels filled in. */
export type Placed<Definition extends WidgetBase> = Omit<Definition, keyof WidgetState> & WidgetState;

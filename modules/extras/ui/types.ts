import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import type { BarMethods } from "../../types/lcm-bars";
import type { FontMethods } from "../../types/lcm-fonts";
import type { Navigable } from "../../types/lcm-input";
import type { Regions } from "../../types/lcm-regions";
import type { ShapeMethods } from "../../types/lcm-shapes";
import type { Lettered, UiSettings, WidgetBase } from "../../types/lcm-ui";
import type { Box } from "../menu/types";

export type { Box };

/** Either kind of glass. A screen's check has made sure of the extras that its widgets need. */
export type AnyDisplay = GraphicDisplay & CharacterDisplay & ShapeMethods & Regions & BarMethods & Partial<FontMethods>;

/** A piece of drawing that takes a few milliseconds. */
export type Step = () => unknown;

/** How a frame reaches one kind of glass whole. */
export interface Glass {
  beginFrame(): void;
  erase(box: Box): void;
  /** On character glass, where every write shows at once: keeps a write to these cells for the end of the frame. */
  holdWrite?(box: Box, write: Step): void;
  endFrame(): void;
  /** Forgets a frame that has begun. */
  dropFrame(): void;
}

/** Runs the steps of a frame, a few at a time. */
export interface Painter {
  readonly display: AnyDisplay;
  readonly glass: Glass;
  readonly wholeGlass: Box;
  requestFrame(): void;
  cancelFrame(): void;
  /** Adds a step. It runs after the current one and those that this has added so far, and before all others. */
  later(step: Step): void;
  laterIn(lettered: Lettered, step: Step): void;
}

/** A screen, a menu or a pop-up on the stack. */
export interface Layer extends Navigable {
  /** Set where the layers below show around it. */
  readonly isOverlay?: boolean;
  /** What an overlay covers, once it has been drawn. */
  coveredBox?: Box;
  setInSight(isInSight: boolean, isOnTop: boolean): void;
  /** Draws what touches the erased box, and what has changed and lies under none of the covers. */
  drawLayer(erased: Box | undefined, covers: readonly Box[]): void;
}

/** What the layers of one stack share. */
export interface Context {
  readonly painter: Painter;
  readonly settings: UiSettings;
  close(layer: Layer): void;
  /** Closes a layer for `back`. The lowest screen stays. */
  leave(layer: Layer): void;
}

/** What `set` and `add` find by its id: a widget, or a series of a plot. */
export interface Input {
  id?: string;
  value?: unknown;
  addPoint?(x: number | undefined, y: number): void;
}

/** Draws a widget's value. Where its box `isBlank`, nothing of the last value is left. */
export type Paint = (value: unknown, isBlank: boolean) => void;

export interface WidgetState extends Box, Input {
  level: number;
  background: number;
  series?: readonly Input[];
  paint: Paint;
  /** Whether a function gives any of its values. */
  isPolled?: boolean;
  isStale?: boolean;
  isBlank?: boolean;
  isCovered?: boolean;
  /** A widget sets this while it moves by itself. It then gets `isDue` and a call of `paint` at each tick. */
  isMoving?: boolean;
  isDue?: boolean;
}

/** A copy of a widget's definition, with its box and levels filled in. */
export type Placed<Definition extends WidgetBase> = Omit<Definition, keyof WidgetState> & WidgetState;

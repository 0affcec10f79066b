/**
 * All that an extra may know of a display. docs/extras.md explains it.
 *
 * The build keeps every member name that the types below reach, unless the member is marked `@internal`.
 */
import type { Core } from "./display/types";
import type { GraphicCore } from "./graphics/types";
import { fail } from "./hal/errors";
import type { TextCore } from "./text/types";
import type { Display, GraphicDisplay } from "./types/display";

export { VERSION as version } from "./baked";
export type { BackpackBus } from "./bus/backpack";
export { type GraphicBus, Role, Word } from "./bus/types";
export { isUp } from "./display/contract";
export type { Core, Hook, Hooked } from "./display/types";
export { FAR } from "./graphics/images";
export type { Action } from "./graphics/areas.kaluma";
export type { LetteredSurface } from "./graphics/lettering.kaluma";
export type { Pen } from "./graphics/pens.kaluma";
export type { KernelSurface } from "./graphics/surface.espruino";
export type { ContextSurface } from "./graphics/surface.kaluma";
export { type GraphicCore, Mode } from "./graphics/types";
export { fail, within } from "./hal/errors";
export { Put, ROM_BLOCK, type TextCore } from "./text/types";

export interface Extensible extends Display {
  readonly core: Core;
}

export const coreOf = (display: Display): Core =>
  (display as Extensible).core || fail("the display is from another release");

export const isGraphic = (display: Display): boolean => "levels" in display;

/** Whether the display draws in four levels. */
export const isGray = (display: Display): boolean => (display as GraphicDisplay).levels > 2;

export const hasBackpack = (core: Core): boolean => "dark" in core.bus;

/** `name` is the extra's, for the error. */
export const textCore = (display: Display, name: string): TextCore =>
  isGraphic(display) ? fail(name + " needs a character module") : (coreOf(display) as TextCore);

export const graphicCore = (display: Display, name: string): GraphicCore =>
  isGraphic(display) ? (coreOf(display) as GraphicCore) : fail(name + " needs a graphic module");

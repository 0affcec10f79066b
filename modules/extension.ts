/**
 * All that the package's own extras may know of a display. types/contract.d.ts has the share that other extras may rely on.
 *
 * They may use every member that the types below reach, unless it is marked `@internal`.
 */
import type { Core } from "./display/types";
import type { GraphicCore } from "./graphics/types";
import { fail } from "./hal/errors";
import type { TextCore } from "./text/types";
import type * as contract from "./types/contract";
import type { Display } from "./types/display";

export { VERSION as version } from "./baked";
export type { BackpackBus } from "./bus/backpack";
export { type GraphicBus, Role, Word } from "./bus/types";
export { isUp } from "./display/contract";
export type { Core, Hook, Hooked } from "./display/types";
export { FAR } from "./graphics/pages";
export type { Action } from "./graphics/areas.kaluma";
export type { Pen } from "./graphics/pens.kaluma";
export type { DotStages, Face, Repertoire } from "./graphics/stages";
export type { KernelSurface } from "./graphics/surface.espruino";
export type { ContextSurface } from "./graphics/surface.kaluma";
export { type GraphicCore, Mode } from "./graphics/types";
export { fail, within } from "./hal/errors";
export { type CellStages, type LayoutStage, Put, ROM_BLOCK, Slot, Slots, type TextCore } from "./text/types";

/** It does not compile where a display's own core lacks something that the public contract promises. */
type Honouring<Own extends Promised, Promised> = Own;

export const coreOf = (display: Display): Honouring<Core, contract.Core> =>
  (display.core as Core) || fail("the display is from another release");

export const isGraphic = (display: Display): boolean => "levels" in display;

export const hasBackpack = (core: Core): boolean => "dark" in core.bus;

/** `name` is the extra's, for the error. */
export const textCore = (display: Display, name: string): Honouring<TextCore, contract.CharacterCore> =>
  isGraphic(display) ? fail(name + " needs a character module") : (coreOf(display) as TextCore);

export const graphicCore = (display: Display, name: string): Honouring<GraphicCore, contract.GraphicCore> =>
  isGraphic(display) ? (coreOf(display) as GraphicCore) : fail(name + " needs a graphic module");

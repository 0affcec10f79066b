/** How an extra reaches the display's internals. */
import type { Core } from "../../display/types";
import type { GraphicCore } from "../../graphics/types";
import { fail } from "../../hal/errors";
import type { TextCore } from "../../text/types";
import type { Display } from "../../types/display";

export const coreOf = (display: Display): Core => (display as Display & { core: Core }).core;

export const isGraphic = (display: Display): boolean => "levels" in display;

/** `name` is the extra's, for the error. */
export const textCore = (display: Display, name: string): TextCore =>
  isGraphic(display) ? fail(name + " needs a character module") : (coreOf(display) as TextCore);

export const graphicCore = (display: Display, name: string): GraphicCore =>
  isGraphic(display) ? (coreOf(display) as GraphicCore) : fail(name + " needs a graphic module");

/** What both sides of the contract for extras carry. */
import { fail } from "../hal/errors";
import type { Core } from "./types";

/** It rises with every release that changes what modules/extension.ts exports, or a kernel's layout. */
export const version = 1;

/** Throws after `close`. Otherwise tells whether the panel can be sent anything. */
export const isUp = (core: Core): boolean | undefined => (core.closed ? fail("the display is closed") : core.up);
